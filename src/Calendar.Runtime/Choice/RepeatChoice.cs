using System.Collections.Immutable;
using Calendaring.Choice;
using Calendaring.Events;
using Calendaring.Recurrence.Expansion;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring;

/// <summary>
/// The dates that someone picks with a repeat picker: a pattern from a start to an end, and
/// exceptions. It is immutable.
/// </summary>
public sealed partial class RepeatChoice : TemplateModel
{
    private RepeatChoice(RepeatState state, RepeatState? firstState)
    {
        state.CheckRange();
        State = state.WithoutIdleExceptions();
        FirstState = firstState ?? State;
    }

    /// <summary>The first date, which is always chosen.</summary>
    public LocalDate Start => State.Start;

    /// <summary>
    /// The last date that the pattern may give. Until it is set, it is 15 years after the start.
    /// </summary>
    public LocalDate End => State.End;

    /// <summary>The pattern.</summary>
    public RepeatPattern Pattern => State.Pattern;

    /// <summary>The weekdays of the weekly patterns. Until some are chosen, the start's.</summary>
    public IReadOnlyList<DayOfWeek> Weekdays =>
        State.Weekdays.IsEmpty ? [Start.DayOfWeek.ToDayOfWeek()] : State.Weekdays;

    /// <summary>
    /// Whether the 31st and 29 February fall on the last day of a month that lacks them, and do not
    /// skip it.
    /// </summary>
    public bool UsesLastDay => State.UsesLastDay;

    /// <summary>
    /// The dates that were selected before, in order. Those outside the range stay chosen.
    /// </summary>
    public IReadOnlyList<LocalDate> Selected => State.Selected;

    /// <summary>The dates that were added, in order.</summary>
    public IReadOnlyList<LocalDate> DatesToAdd => State.ToAdd;

    /// <summary>The dates that were taken out, in order: a series' excluded dates.</summary>
    public IReadOnlyList<LocalDate> DatesToDelete => State.ToDelete;

    /// <summary>The selected and added dates together: a series' added dates.</summary>
    public IReadOnlyList<LocalDate> ExtraDates =>
        field ??= State.Selected.Union(State.ToAdd).Except(State.ToDelete);

    /// <summary>
    /// The pattern as a rule for a series that starts on <see cref="Start"/>; null for no repeat.
    /// </summary>
    public RepeatRule? Rule => field ??= PatternRules.Of(State, Weekdays);

    /// <summary>Every chosen date, in order.</summary>
    public IReadOnlyList<LocalDate> Dates => field ??= [.. FindDates()];

    /// <summary>The rule, which goes on for ever unless someone gave it an end.</summary>
    internal RepeatRule? OpenEndedRule =>
        State.GivenEnd is null && Rule is { } rule
            ? new RepeatRule(rule.Parts with { Until = null, UntilIsDate = false })
            : Rule;

    /// <summary>Whether anything but its start differs from what it was made with.</summary>
    internal bool IsChangedBesidesStart
    {
        get
        {
            var moved = FirstState with { Start = Start };
            return !moved.HasFitRange || With(moved).ToJson() != ToJson();
        }
    }

    internal RepeatState State { get; }

    /// <summary>What <see cref="Reset"/> comes back to.</summary>
    internal RepeatState FirstState { get; }

    /// <summary>Makes a choice. <see cref="Reset"/> comes back to it.</summary>
    /// <param name="start">Null for today.</param>
    /// <param name="end">
    /// Null for 15 years after the start. It may be up to 100 years after.
    /// </param>
    /// <param name="pattern">The pattern.</param>
    /// <param name="weekdays">Null or none for the start's.</param>
    /// <param name="selected">Dates that are selected already.</param>
    /// <param name="datesToAdd">Dates to start out as added.</param>
    /// <param name="datesToDelete">
    /// Dates to start out as taken out. A date in both lists is taken out.
    /// </param>
    /// <param name="usesLastDay">See <see cref="UsesLastDay"/>.</param>
    /// <param name="weekStart">The day that the weeks of a fortnight start on.</param>
    /// <param name="clock">What today is; null for the system's clock in UTC.</param>
    /// <exception cref="ArgumentException">The end is before the start.</exception>
    public static RepeatChoice Create(
        LocalDate? start = null,
        LocalDate? end = null,
        RepeatPattern pattern = RepeatPattern.NoRepeat,
        IEnumerable<DayOfWeek>? weekdays = null,
        IEnumerable<LocalDate>? selected = null,
        IEnumerable<LocalDate>? datesToAdd = null,
        IEnumerable<LocalDate>? datesToDelete = null,
        bool usesLastDay = false,
        DayOfWeek weekStart = DayOfWeek.Monday,
        ZonedClock? clock = null
    )
    {
        start ??= (clock ?? SystemClock.Instance.InUtc()).GetCurrentDate();
        var state = new RepeatState(
            Start: Epoch.ToIso(start.Value),
            GivenEnd: end?.WithCalendar(CalendarSystem.Iso),
            Pattern: CheckDefined(pattern),
            Weekdays: WeekdaySet(weekdays),
            Selected: DateSet(selected),
            ToAdd: DateSet(datesToAdd),
            ToDelete: DateSet(datesToDelete),
            UsesLastDay: usesLastDay,
            WeekStart: CheckDefined(weekStart)
        );
        return new RepeatChoice(state, firstState: null);
    }

    /// <summary>
    /// Reads what <see cref="ToJson"/> wrote. <see cref="Reset"/> comes back to it.
    /// </summary>
    /// <exception cref="FormatException">
    /// The text is no saved choice, or is from a later version.
    /// </exception>
    public static RepeatChoice FromJson(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return RepeatJson.Read(json);
    }

    /// <summary>The choice as versioned JSON, which every later release reads.</summary>
    public string ToJson() => RepeatJson.Write(State);

    /// <summary>Another start and end. Exceptions outside them go.</summary>
    /// <param name="start">The first date.</param>
    /// <param name="end">Null for 15 years after the start.</param>
    /// <exception cref="ArgumentException">The end is before the start.</exception>
    public RepeatChoice WithRange(LocalDate start, LocalDate? end)
    {
        var isoEnd = end?.WithCalendar(CalendarSystem.Iso);
        return With(State with { Start = Epoch.ToIso(start), GivenEnd = isoEnd });
    }

    /// <summary>Another pattern. Exceptions stay.</summary>
    public RepeatChoice WithPattern(RepeatPattern pattern) =>
        With(State with { Pattern = CheckDefined(pattern) });

    /// <summary>Other weekdays for the weekly patterns; none for the start's.</summary>
    public RepeatChoice WithWeekdays(params IEnumerable<DayOfWeek> weekdays) =>
        With(State with { Weekdays = WeekdaySet(weekdays) });

    /// <summary>
    /// Takes a chosen date out, or puts another in. The start and dates out of range do not change.
    /// </summary>
    public RepeatChoice Toggle(LocalDate date)
    {
        date = Epoch.ToIso(date);

        // A given date is chosen unless it is taken out, and any other only if it is added.
        var isGiven = State.Selected.Contains(date) || IsInPattern(date);
        var isChosen = State.ToAdd.Contains(date) || (isGiven && !State.ToDelete.Contains(date));

        var toAdd = State.ToAdd.Remove(date);
        var toDelete = State.ToDelete.Remove(date);
        if (isChosen && isGiven)
            toDelete = toDelete.Add(date);
        else if (!isChosen && !isGiven)
            toAdd = toAdd.Add(date);

        return With(State with { ToAdd = toAdd, ToDelete = toDelete });
    }

    /// <summary>The choice as it was made or loaded.</summary>
    public RepeatChoice Reset() => With(FirstState);

    internal RepeatChoice With(RepeatState state) => new(state, FirstState);

    /// <summary>Whether the pattern gives a date after the start, taken out or not.</summary>
    internal bool IsInPattern(LocalDate date)
    {
        if (!State.CanChange(date) || Rule is not { } rule)
            return false;

        var steps = new Steps(rule.Parts, wallStart: Epoch.Midnight(Epoch.DayOf(Start)));
        return StepCounter.Count(steps, DayRange.Of(date, date)) > 0;
    }

    private static ImmutableSortedSet<LocalDate> DateSet(IEnumerable<LocalDate>? dates) =>
        dates is null ? [] : [.. dates.Select(Epoch.ToIso)];

    private static ImmutableSortedSet<DayOfWeek> WeekdaySet(IEnumerable<DayOfWeek>? days) =>
        days is null ? [] : [.. days.Select(CheckDefined)];

    private static TEnum CheckDefined<TEnum>(TEnum value)
        where TEnum : struct, Enum
    {
        if (Enum.IsDefined(value))
            return value;

        throw new ArgumentOutOfRangeException(
            nameof(value),
            $"{value} is no {typeof(TEnum).Name}."
        );
    }

    private IEnumerable<LocalDate> FindDates()
    {
        var records = new RecordSet<RepeatChoice>([this], ChoiceAccessor.Instance);
        return records.Touching(DayRange.All).Select(occurrence => occurrence.FirstDate);
    }
}
