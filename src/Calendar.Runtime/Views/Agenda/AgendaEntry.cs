using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring;

/// <summary>One event on one day of an agenda.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class AgendaEntry<T> : TemplateModel
{
    private readonly CalendarSettings settings;

    internal AgendaEntry(CalendarSettings settings, Occurrence<T> occurrence, int day)
    {
        this.settings = settings;
        Event = occurrence;
        DayNumber = day - occurrence.Entry.Days.First + 1;
    }

    /// <summary>The event.</summary>
    public Occurrence<T> Event { get; }

    /// <summary>Which of the event's days this is, from 1.</summary>
    public int DayNumber { get; }

    /// <summary>"day 2 of 3"; null for an event of one day.</summary>
    public string? PartText => field ??= DescribePart();

    /// <summary>The event's times on this day: both, "from" one, "until" one, or all day.</summary>
    public string TimeText => field ??= DescribeTime();

    private string? DescribePart()
    {
        if (!Event.IsMultiDay)
            return null;

        object dayCount = Event.Entry.IsOpenEnded ? "…" : Event.DayCount;
        return CalendarText.Fill(settings.Text.DayOfDays, DayNumber, dayCount);
    }

    private string DescribeTime()
    {
        if (!Event.IsMultiDay)
            return Event.TimeText;

        var text = settings.Text;
        if (Event.IsAllDay)
            return text.AllDay;
        if (DayNumber == 1)
            return CalendarText.Fill(text.From, Event.StartText);

        // An event that ends at midnight fills its last day.
        var endMinute = Epoch.MinuteOfDay(Event.Entry.WallEnd);
        if (DayNumber == Event.DayCount && endMinute > 0)
            return CalendarText.Fill(text.Until, settings.Formats.TimeOfDay(endMinute));

        return text.AllDay;
    }
}
