using Calendaring.Choice;
using Calendaring.Editing.Repeats;
using Calendaring.Events.Index;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Forms;

/// <summary>
/// Turns a record's rule and exceptions into a repeat choice from one occurrence on, and back. A
/// choice with no given end repeats for ever.
/// </summary>
/// <remarks>
/// A rule steps on its record's own clock, where an event may fall on another day than it is shown
/// on. A choice has the days that are shown.
/// </remarks>
internal sealed class FormRepeat<T>(OriginalRecord<T> original)
{
    private readonly SeriesTimes? times = original.Series is { } series
        ? new SeriesTimes(series, original.Start)
        : null;

    private RepeatRule? Rule => times?.Series.Source.Rule;

    private EventTime[] Excluded => times?.Series.Source.Excluded ?? [];

    private EventTime[] Added => times?.Series.Source.Added ?? [];

    /// <summary>The choice to open with, and the rule if that is none of its patterns.</summary>
    public (RepeatChoice Choice, RepeatRule? KeptRule) Read(in Entry occurrence)
    {
        var ownDay = OwnDayOf(occurrence.WallStart, occurrence.IsAllDay);
        var single = RepeatChoice.Create(
            Epoch.ToDate(ownDay),
            datesToAdd: Added.Select(DateOf),
            datesToDelete: Excluded.Select(DateOf),
            weekStart: original.Records.Settings.WeekStart
        );

        var matched = Rule is null ? single : RuleMatch.Of(single, Rule.Parts, EndOf(Rule.Parts));
        var shown = Shifted((matched ?? single).State, occurrence.Days.First - ownDay);
        return (RepeatChoice.FromJson(RepeatJson.Write(shown)), matched is null ? Rule : null);
    }

    /// <summary>A copy of the record that repeats as was chosen.</summary>
    /// <param name="shown">The choice.</param>
    /// <param name="placed">The times of the occurrence that it starts from.</param>
    public T Write(RepeatChoice shown, NewTimes placed)
    {
        var shift = OwnDayOf(placed.WallStart, placed.IsAllDay) - Epoch.DayOf(placed.WallStart);
        var choice = shown.With(Shifted(shown.State, shift));
        var edit = new EventEdit
        {
            IsAllDay = original.Entry.IsAllDay,
            ExcludedDates = Replace(Excluded, choice.DatesToDelete, choice.State),
            AddedDates = Replace(Added, choice.ExtraDates, choice.State),
        };
        edit.SetRepeat(choice.OpenEndedRule);
        return new RecordWriter<T>(original).Copy(edit);
    }

    private static RepeatState Shifted(RepeatState state, int days) =>
        state with
        {
            Start = state.Start.PlusDays(days),
            GivenEnd = state.GivenEnd?.PlusDays(days),
            Weekdays = [.. state.Weekdays.Select(weekday => Later(weekday, days))],
            ToAdd = [.. state.ToAdd.Select(date => date.PlusDays(days))],
            ToDelete = [.. state.ToDelete.Select(date => date.PlusDays(days))],
        };

    private static DayOfWeek Later(DayOfWeek weekday, int days) =>
        (DayOfWeek)Epoch.Modulo((int)weekday + days, Epoch.DaysPerWeek);

    /// <summary>The last day on which UNTIL lets an occurrence start.</summary>
    private LocalDate? EndOf(RuleParts rule)
    {
        if (!SeriesTimes.HasNearUntil(rule))
            return null;

        if (rule.UntilIsDate)
            return LocalDate.FromDateTime(rule.Until!.Value);

        var wall = times!.WallOfUntil(rule);
        return Epoch.ToDate(Epoch.DayOf(wall - Epoch.TickOfDay(times.Series.WallStart)));
    }

    private int OwnDayOf(long shownWall, bool isAllDay)
    {
        if (isAllDay)
            return Epoch.DayOf(shownWall);

        var utc = original.Reader.CalendarClock.ToUtc(shownWall);
        return Epoch.DayOf(original.RecordClock.ToWall(utc));
    }

    private LocalDate DateOf(EventTime listed) => Epoch.ToDate(Epoch.DayOf(times!.WallOf(listed)));

    /// <summary>
    /// A list of exceptions, with the chosen dates in place of those in the choice's range. Null if
    /// that changes nothing.
    /// </summary>
    private EventTime[]? Replace(
        EventTime[] listed,
        IReadOnlyList<LocalDate> chosen,
        RepeatState range
    )
    {
        var kept = Array.FindAll(listed, time =>
            !range.CanChange(DateOf(time)) || chosen.Contains(DateOf(time))
        );
        var added = chosen.Except(listed.Select(DateOf)).Select(StartOn).ToArray();
        return kept.Length == listed.Length && added.Length == 0 ? null : [.. kept, .. added];
    }

    /// <summary>The start that an occurrence on a date has, in the record's form.</summary>
    private EventTime StartOn(LocalDate date)
    {
        var day = Epoch.DayOf(date);
        if (original.Entry.IsAllDay)
            return original.StartingOn(day).Start;

        var clock = original.RecordClock;
        var firstWall = times?.Series.WallStart ?? clock.ToWall(original.Entry.UtcStart);
        var wall = Epoch.Midnight(day) + Epoch.TickOfDay(firstWall);
        return original.StartingAt(clock.ToUtc(wall)).Start;
    }
}
