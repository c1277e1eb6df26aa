using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Recurrence.Expansion;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Repeats;

/// <summary>Makes records that each hold some of a series' occurrences.</summary>
internal sealed class SeriesSplitter<T>
{
    private readonly OriginalRecord<T> original;
    private readonly RecordWriter<T> writer;
    private readonly Series series;
    private readonly SeriesTimes times;

    /// <exception cref="CalendarEditException">The record is no series.</exception>
    public SeriesSplitter(OriginalRecord<T> original)
    {
        this.original = original;
        series = original.Series ?? throw new CalendarEditException("The event does not repeat.");
        writer = new RecordWriter<T>(original);
        times = new SeriesTimes(series, original.Start);
    }

    private SeriesSource Source => series.Source;

    public bool IsFirst(in Entry occurrence) =>
        times.StartOf(occurrence) <= times.StartOf(series.First);

    /// <summary>The series with this occurrence left out.</summary>
    public T Without(in Entry occurrence)
    {
        var leftOut = original.PlacedAt(occurrence).Start;
        var rest = writer.Copy(new EventEdit { ExcludedDates = [.. Source.Excluded, leftOut] });

        // A list of dates can only leave out whole days.
        var nearby = new DayRange(occurrence.Days.First - 1, occurrence.Days.First + 1);
        var expected = StartsOf(original.Item, nearby);
        expected.Remove(times.StartOf(occurrence));
        if (StartsOf(rest, nearby).SetEquals(expected))
            return rest;

        throw original.Refuse(
            EventRole.ExcludedDates,
            "holds dates, and would leave out the day's other occurrences too. "
                + "Make it a list of the start's type"
        );
    }

    /// <summary>A single record for this occurrence alone.</summary>
    public T Only(in Entry occurrence)
    {
        var edit = original.PlacedAt(occurrence);
        edit.SetRepeat(null);
        KeepExceptions(edit, keeps: _ => false);
        return writer.Copy(edit);
    }

    /// <summary>The series with only the occurrences before this one.</summary>
    public T Before(in Entry occurrence)
    {
        if (IsFirst(occurrence))
        {
            throw new CalendarEditException(
                "A series cannot end before its start. Delete the record instead."
            );
        }

        var start = times.StartOf(occurrence);
        var edit = new EventEdit();
        KeepExceptions(edit, keeps: other => other < start);

        // An added date may come after the rule's own end, which then stays.
        var step = times.StepAt(start);
        var ruleGoesOn = step is not null || !series.EndsBefore(times.WallOf(start), start);
        if (Source.Rule?.Parts is { } rule && ruleGoesOn)
        {
            var justBefore = (step ?? times.WallOf(start)) - SeriesTimes.UntilUnit(times.IsAllDay);
            edit.SetRepeat(new RepeatRule(times.EndingAt(rule with { Count = null }, justBefore)));
        }
        return writer.Copy(edit);
    }

    /// <summary>A series of this occurrence and those after it.</summary>
    public T From(in Entry occurrence)
    {
        var start = times.StartOf(occurrence);
        var edit = Source.Rule is null
            ? original.PlacedAt(occurrence)
            : RuleFrom(start, Source.Rule.Parts);
        KeepExceptions(edit, keeps: other => other > start);
        return writer.Copy(edit);
    }

    /// <summary>
    /// The edit that starts the rule at one of its steps, with what is left of COUNT.
    /// </summary>
    private EventEdit RuleFrom(long start, RuleParts rule)
    {
        if (times.StepAt(start) is not { } step)
            throw Refusals.StartsFromAddedDate(original.Records.Settings);

        var edit = times.StartingAt(original, step);
        if (rule.Count is { } count)
            edit.SetRepeat(new RepeatRule(rule with { Count = (int)(count - CountBefore(step)) }));
        return edit;
    }

    /// <summary>How much of COUNT is used up before a step. The series' start uses one.</summary>
    private long CountBefore(long step)
    {
        var steps = series.Steps!;
        var day = Epoch.DayOf(step);
        var onEarlierDays = StepCounter.Count(steps, new DayRange(steps.StartDay, day - 1));

        var onThatDay = 0L;
        var midnight = Epoch.Midnight(day);
        series.VisitSteps(midnight, step - 1, times.Clock, (_, _) => onThatDay++);
        return 1 + onEarlierDays + onThatDay;
    }

    private HashSet<long> StartsOf(T item, DayRange days)
    {
        var occurrences = original.Records.Alone(item).Touching(days);
        return [.. occurrences.Select(occurrence => times.StartOf(occurrence.Entry))];
    }

    /// <summary>
    /// Drops some excluded and added dates. A list that loses none is not written.
    /// </summary>
    private void KeepExceptions(EventEdit edit, Func<long, bool> keeps)
    {
        edit.ExcludedDates = Kept(Source.Excluded);
        edit.AddedDates = Kept(Source.Added);

        EventTime[]? Kept(EventTime[] listed)
        {
            var kept = Array.FindAll(listed, time => keeps(times.StartOf(time)));
            return kept.Length < listed.Length ? kept : null;
        }
    }
}
