using Calendaring.Editing.Repeats;
using Calendaring.Events.Index;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// Makes a timed record all-day, or an all-day one timed, on the days that it starts on now. It
/// then has one day, or the hour from noon, and an ordinary edit takes it from there.
/// </summary>
internal sealed class AllDaySwitch<T>(OriginalRecord<T> original)
{
    /// <summary>No clock changes at noon, so every day has it once.</summary>
    private const long Noon = 12 * TimeSpan.TicksPerHour;

    private readonly bool toAllDay = !original.Entry.IsAllDay;

    private readonly SeriesTimes? times = original.Series is { } series
        ? new SeriesTimes(series, original.Start)
        : null;

    private ZoneClock Clock => original.RecordClock;

    /// <exception cref="CalendarEditException">The record or its rule cannot be so.</exception>
    public T Copy()
    {
        if (!original.Accessor.CanChangeAllDay)
            throw new RecordWriter<T>(original).AllDayIsFixed();

        var day = DayOf(original.Entry);
        var edit = new EventEdit
        {
            AllDay = toAllDay,
            IsAllDay = toAllDay,
            Start = StartOn(day, original.StartForm),
        };
        if (original.HasLength)
            original.SetLength(edit, like: EntryOn(day));
        if (times is not null)
            SwitchSeries(edit, times);
        return new RecordWriter<T>(original).Copy(edit);
    }

    /// <summary>What an occurrence is in the switched record.</summary>
    public Entry CounterpartOf(in Entry occurrence, OriginalRecord<T> switched) =>
        times is null ? switched.Entry : EntryOn(DayOf(occurrence));

    /// <summary>The day on the record's own clock, which its rule steps on.</summary>
    private int DayOf(in Entry occurrence) =>
        toAllDay ? Epoch.DayOf(Clock.ToWall(occurrence.UtcStart)) : occurrence.Days.First;

    private long WallStartOn(int day) => Epoch.Midnight(day) + (toAllDay ? 0 : Noon);

    private EventTime StartOn(int day, EventTime form) =>
        toAllDay ? form.AtMidnightOf(day) : form.At(Clock.ToUtc(WallStartOn(day)), Clock);

    private Entry EntryOn(int day)
    {
        var position = original.Entry.Position;
        var calendarClock = original.Reader.CalendarClock;
        if (toAllDay)
            return Entry.AllDay(position, new DayRange(day, day), calendarClock);

        var start = Clock.ToUtc(WallStartOn(day));
        var elapsed = original.HasLength ? TimeSpan.TicksPerHour : 0;
        return Entry.Timed(position, start, start + elapsed, calendarClock);
    }

    private void SwitchSeries(EventEdit edit, SeriesTimes times)
    {
        var source = times.Series.Source;
        if (source.Excluded.Length > 0)
            edit.ExcludedDates = Array.ConvertAll(source.Excluded, Switch);
        if (source.Added.Length > 0)
            edit.AddedDates = Array.ConvertAll(source.Added, Switch);
        if (source.Rule is not { } rule)
            return;

        var switched = new RepeatRule(SwitchRule(rule.Parts, times));
        if (switched != rule)
            edit.SetRepeat(switched);

        EventTime Switch(EventTime listed)
        {
            var day = Epoch.DayOf(times.WallOf(listed));
            return listed.HasTimeOfDay ? StartOn(day, listed) : listed;
        }
    }

    private RuleParts SwitchRule(RuleParts rule, SeriesTimes times)
    {
        var mayRepeatInADay =
            rule.Frequency < Frequency.Daily
            || rule.Hours.Length > 1
            || rule.Minutes.Length > 1
            || rule.Seconds.Length > 1;
        if (toAllDay && mayRepeatInADay)
            throw Refusals.SeriesCannotFollow(original.Records.Settings);

        var onDays = rule with { Hours = [], Minutes = [], Seconds = [] };
        if (!SeriesTimes.HasNearUntil(rule))
            return onDays;

        var lastDay = Epoch.DayOf(times.LastStep(rule));
        return times.EndingAt(onDays, WallStartOn(lastDay), toAllDay);
    }
}
