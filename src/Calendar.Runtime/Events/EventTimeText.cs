using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Events;

/// <summary>Says when an event is, where two times of day would not do.</summary>
internal static class EventTimeText
{
    public static string Of(in Entry entry, CalendarSettings settings)
    {
        var (formats, days) = (settings.Formats, entry.Days);
        if (entry.IsAllDay && days.Count == 1)
            return settings.Text.AllDay;

        var isOpen = entry.IsOpenEnded;
        var withYear = !isOpen && days.Count > 300;
        string Date(int day) => withYear ? formats.DateWithYear(day) : formats.ShortDate(day);
        if (entry.IsAllDay)
            return $"{Date(days.First)} – {(isOpen ? "…" : Date(days.Last))}";

        var withOffsets =
            !isOpen && days.Count <= 2 && entry.StartOffsetSeconds != entry.EndOffsetSeconds;
        string Moment(long wall, int offset) =>
            (days.Count > 1 ? Date(Epoch.DayOf(wall)) + " " : "")
            + formats.TimeOfDay(Epoch.MinuteOfDay(wall))
            + (withOffsets ? $" ({OffsetText(offset)})" : "");
        return $"{Moment(entry.WallStart, entry.StartOffsetSeconds)} – {(isOpen ? "…" : Moment(entry.WallEnd, entry.EndOffsetSeconds))}";
    }

    private static string OffsetText(int seconds)
    {
        Span<char> text = stackalloc char[IsoText.MaxLength];
        return new(text[..IsoText.Offset(text, seconds)]);
    }
}
