using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring;

/// <summary>One event on one day of an agenda.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class AgendaEntry<T> : TemplateModel
{
    private readonly CalendarSettings settings;

    internal AgendaEntry(CalendarSettings settings, Occurrence<T> occurrence, int day) =>
        (this.settings, Event, DayNumber) = (
            settings,
            occurrence,
            day - occurrence.Entry.Days.First + 1
        );

    /// <summary>The event.</summary>
    public Occurrence<T> Event { get; }

    /// <summary>Which of the event's days this is, from 1.</summary>
    public int DayNumber { get; }

    /// <summary>"day 2 of 3"; null for an event of one day.</summary>
    public string? PartText =>
        Event.IsMultiDay
            ? field ??= CalendarText.Fill(
                settings.Text.DayOfDays,
                DayNumber,
                Event.Entry.IsOpenEnded ? "…" : Event.DayCount
            )
            : null;

    /// <summary>The event's times on this day: both, "from" one, "until" one, or all day.</summary>
    public string TimeText =>
        field ??= this switch
        {
            { Event.IsMultiDay: false } => Event.TimeText,
            { Event.IsAllDay: false, DayNumber: 1 } => CalendarText.Fill(
                settings.Text.From,
                Event.StartText
            ),
            { Event.IsAllDay: false }
                when DayNumber == Event.DayCount
                    && Epoch.MinuteOfDay(Event.Entry.WallEnd) is > 0 and var end =>
                CalendarText.Fill(settings.Text.Until, settings.Formats.TimeOfDay(end)),
            _ => settings.Text.AllDay,
        };
}
