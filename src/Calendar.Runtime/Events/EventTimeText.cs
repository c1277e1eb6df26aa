using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Events;

/// <summary>Says when an event is, where two times of day would not do.</summary>
internal static class EventTimeText
{
    /// <summary>Stands for the end of an event that has none to speak of.</summary>
    private const string OpenEnd = "…";

    /// <summary>The dates of a longer event would be unclear without their years.</summary>
    private const int MaxDaysWithoutYear = 300;

    /// <summary>In a longer event, nobody would miss the hour of a clock change.</summary>
    private const int MaxDaysWithOffsets = 2;

    public static string Of(in Entry entry, CalendarSettings settings)
    {
        if (!entry.IsAllDay)
            return Times(entry, settings.Formats);

        return entry.Days.Count == 1 ? settings.Text.AllDay : Dates(entry, settings.Formats);
    }

    private static string Dates(in Entry entry, CultureFormats formats)
    {
        var first = Date(entry.Days.First, entry, formats);
        var last = entry.IsOpenEnded ? OpenEnd : Date(entry.Days.Last, entry, formats);
        return $"{first} – {last}";
    }

    private static string Times(in Entry entry, CultureFormats formats)
    {
        var start = Time(entry.WallStart, entry, formats);
        if (entry.IsOpenEnded)
            return $"{start} – {OpenEnd}";

        var end = Time(entry.WallEnd, entry, formats);
        var clocksChange = entry.StartOffsetSeconds != entry.EndOffsetSeconds;
        if (!clocksChange || entry.Days.Count > MaxDaysWithOffsets)
            return $"{start} – {end}";

        var startOffset = OffsetText(entry.StartOffsetSeconds);
        var endOffset = OffsetText(entry.EndOffsetSeconds);
        return $"{start} ({startOffset}) – {end} ({endOffset})";
    }

    private static string Date(int day, in Entry entry, CultureFormats formats)
    {
        var needsYear = !entry.IsOpenEnded && entry.Days.Count > MaxDaysWithoutYear;
        return needsYear ? formats.DateWithYear(day) : formats.ShortDate(day);
    }

    /// <summary>A time of day, after its date if the event touches several.</summary>
    private static string Time(long wallTicks, in Entry entry, CultureFormats formats)
    {
        var timeOfDay = formats.TimeOfDay(Epoch.MinuteOfDay(wallTicks));
        if (entry.Days.Count == 1)
            return timeOfDay;

        return $"{Date(Epoch.DayOf(wallTicks), entry, formats)} {timeOfDay}";
    }

    private static string OffsetText(int seconds)
    {
        Span<char> text = stackalloc char[IsoText.MaxLength];
        var length = IsoText.Offset(text, seconds);
        return new string(text[..length]);
    }
}
