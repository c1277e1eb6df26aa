using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Calendaring.Choice;
using Calendaring.Events;
using Calendaring.Recurrence.Expansion;
using Calendaring.Time;
using NodaTime.Extensions;
using Dates = System.Collections.Immutable.ImmutableSortedSet<NodaTime.LocalDate>;

namespace Calendaring;

/// <summary>
/// The dates that someone picks with a repeat picker: a pattern from a start to an end, and
/// exceptions. It is immutable.
/// </summary>
public sealed partial class RepeatChoice : TemplateModel
{
    private const int MaxDays = 36_600;

    private RepeatChoice(RepeatState state, RepeatState? first)
    {
        if (state.End < state.Start)
            throw new ArgumentException(
                $"The end, {(EventTime)state.End}, is before the start, {(EventTime)state.Start}."
            );
        if (
            !CalendarMonth
                .Supported(CalendarSystem.Iso)
                .Contains(DayRange.Of(state.Start, state.End).AtMost(MaxDays))
        )
            throw new ArgumentOutOfRangeException(
                null,
                CalendarMonth.Unsupported(CalendarSystem.Iso)
            );
        bool CanChange(LocalDate date) => date > state.Start && date <= state.End;
        State = state with
        {
            ToAdd = [.. state.ToAdd.Except(state.ToDelete).Where(CanChange)],
            ToDelete = [.. state.ToDelete.Where(CanChange)],
        };
        FirstState = first ?? State;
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
    public RepeatRule? Rule => field ??= State.ToRule([.. Weekdays]);

    /// <summary>Every chosen date, in order.</summary>
    public IReadOnlyList<LocalDate> Dates =>
        field ??= [
            .. new RecordSet<RepeatChoice>([this], ChoiceAccessor.Instance)
                .Touching(DayRange.All)
                .Select(occurrence => occurrence.FirstDate),
        ];

    internal RepeatState State { get; }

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
    ) =>
        new(
            new(
                Iso(start) ?? Iso((clock ?? SystemClock.Instance.InUtc()).GetCurrentDate())!.Value,
                Iso(end),
                Known(pattern),
                Set(weekdays),
                Set(selected),
                Set(datesToAdd),
                Set(datesToDelete),
                usesLastDay,
                Known(weekStart)
            ),
            null
        );

    /// <summary>
    /// Reads what <see cref="ToJson"/> wrote. <see cref="Reset"/> comes back to it.
    /// </summary>
    /// <exception cref="FormatException">
    /// The text is no saved choice, or is from a later version.
    /// </exception>
    public static RepeatChoice FromJson(string json) =>
        RepeatJson.Read(json ?? throw new ArgumentNullException(nameof(json)));

    /// <summary>The choice as versioned JSON, which every later release reads.</summary>
    public string ToJson() => RepeatJson.Write(State);

    /// <summary>Another start and end. Exceptions outside them go.</summary>
    /// <param name="start">The first date.</param>
    /// <param name="end">Null for 15 years after the start.</param>
    /// <exception cref="ArgumentException">The end is before the start.</exception>
    public RepeatChoice WithRange(LocalDate start, LocalDate? end) =>
        With(State with { Start = Iso(start)!.Value, GivenEnd = Iso(end) });

    /// <summary>Another pattern. Exceptions stay.</summary>
    public RepeatChoice WithPattern(RepeatPattern pattern) =>
        With(State with { Pattern = Known(pattern) });

    /// <summary>Other weekdays for the weekly patterns; none for the start's.</summary>
    public RepeatChoice WithWeekdays(params IEnumerable<DayOfWeek> weekdays) =>
        With(State with { Weekdays = Set(weekdays) });

    /// <summary>
    /// Takes a chosen date out, or puts another in. The start and dates out of range do not change.
    /// </summary>
    public RepeatChoice Toggle(LocalDate date)
    {
        date = Iso(date)!.Value;
        var isGiven = State.Selected.Contains(date) || IsInPattern(date);
        var isChosen = State.ToAdd.Contains(date) || (isGiven && !State.ToDelete.Contains(date));
        return With(
            State with
            {
                ToAdd = !isChosen && !isGiven ? State.ToAdd.Add(date) : State.ToAdd.Remove(date),
                ToDelete =
                    isChosen && isGiven ? State.ToDelete.Add(date) : State.ToDelete.Remove(date),
            }
        );
    }

    /// <summary>The choice as it was made or loaded.</summary>
    public RepeatChoice Reset() => With(FirstState);

    internal RepeatChoice With(RepeatState state) => new(state, FirstState);

    internal bool IsInPattern(LocalDate date) =>
        date > Start
        && date <= End
        && Rule is { } rule
        && StepCounter.Count(
            new(rule.Parts, Epoch.DayOf(Start) * TimeSpan.TicksPerDay),
            DayRange.Of(date, date)
        ) > 0;

    [return: NotNullIfNotNull(nameof(date))]
    private static LocalDate? Iso(LocalDate? date) => date?.WithCalendar(CalendarSystem.Iso);

    private static Dates Set(IEnumerable<LocalDate>? dates) =>
        [.. (dates ?? []).Select(date => Iso(date).Value)];

    private static ImmutableSortedSet<DayOfWeek> Set(IEnumerable<DayOfWeek>? days) =>
        [.. (days ?? []).Select(Known)];

    private static TEnum Known<TEnum>(TEnum value)
        where TEnum : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(
                nameof(value),
                $"{value} is no {typeof(TEnum).Name}."
            );

    private sealed class ChoiceAccessor : EventAccessor<RepeatChoice>
    {
        public static readonly ChoiceAccessor Instance = new();

        public override EventTime GetStart(RepeatChoice item) => item.Start;

        public override RepeatRule? GetRepeat(RepeatChoice item) => item.Rule;

        public override IEnumerable<EventTime>? GetExcludedDates(RepeatChoice item) =>
            item.DatesToDelete.Select(date => (EventTime)date);

        public override IEnumerable<EventTime>? GetAddedDates(RepeatChoice item) =>
            item.ExtraDates.Select(date => (EventTime)date);
    }
}
