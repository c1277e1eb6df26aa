using System.Globalization;
using System.Numerics;
using Calendaring.Events.Access;

namespace Calendaring;

/// <summary>
/// New values for a record's members, which an accessor writes. What has no value here stays as it
/// is.
/// </summary>
public sealed class EventEdit
{
    internal EventEdit() { }

    /// <summary>The new start, in the form that the old one had.</summary>
    public EventTime Start { get; internal set; }

    /// <summary>
    /// The new end, in the form that the old one had, inclusive or exclusive as the record is.
    /// </summary>
    public EventTime End { get; internal set; }

    /// <summary>The new length.</summary>
    public TimeSpan? Duration { get; internal set; }

    /// <summary>Whether the event is all-day from now on; null if that does not change.</summary>
    public bool? AllDay { get; internal set; }

    /// <summary>The name of the new slot; empty for none.</summary>
    public string? Slot { get; internal set; }

    /// <summary>Whether <see cref="Repeat"/> is to be written, even if it is null.</summary>
    public bool ChangesRepeat { get; private set; }

    /// <summary>The new rule; null for none.</summary>
    public RepeatRule? Repeat { get; private set; }

    /// <summary>The whole new list of excluded dates.</summary>
    public IReadOnlyList<EventTime>? ExcludedDates { get; internal set; }

    /// <summary>The whole new list of added dates.</summary>
    public IReadOnlyList<EventTime>? AddedDates { get; internal set; }

    /// <summary>Whether the event is all-day after the edit.</summary>
    internal bool IsAllDay { get; init; }

    /// <summary>Whether the length is meant to change, and is not just taken along.</summary>
    internal bool ChangesLength { get; set; }

    /// <summary>What to check the edited record against; null if nothing was dragged.</summary>
    internal Landing? Landing { get; set; }

    /// <summary>
    /// The new length: days if the event is all-day, and otherwise elapsed hours and less.
    /// </summary>
    public Period ToPeriod()
    {
        var length = Duration.GetValueOrDefault();
        if (IsAllDay)
            return Period.FromDays(length.Days);

        var elapsed = new PeriodBuilder
        {
            Hours = (long)length.TotalHours,
            Minutes = length.Minutes,
            Seconds = length.Seconds,
            Ticks = length.Ticks % TimeSpan.TicksPerSecond,
        };
        return elapsed.Build();
    }

    /// <summary>The new length in minutes, to the nearest one that the type can hold.</summary>
    public TNumber ToMinutes<TNumber>()
        where TNumber : INumber<TNumber>
    {
        var minutes = Duration.GetValueOrDefault().TotalMinutes;
        var holdsOnlyWholeNumbers = TNumber.IsZero(TNumber.CreateTruncating(0.5));
        return TNumber.CreateChecked(holdsOnlyWholeNumbers ? Math.Round(minutes) : minutes);
    }

    /// <summary>The new slot as a number; null for none, or if it is no such number.</summary>
    public TNumber? ToSlotNumber<TNumber>()
        where TNumber : struct, INumber<TNumber> =>
        TNumber.TryParse(Slot, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>
    /// The new slot as an enum member; null for none, or if the enum has no such member.
    /// </summary>
    public TEnum? ToSlotEnum<TEnum>()
        where TEnum : struct, Enum =>
        Enum.TryParse<TEnum>(Slot, out var value) && Enum.IsDefined(value) ? value : null;

    /// <summary>The new slot as a Guid; null for none, or if it is no Guid.</summary>
    public Guid? ToSlotGuid() => Guid.TryParse(Slot, out var guid) ? guid : null;

    internal void SetRepeat(RepeatRule? rule)
    {
        ChangesRepeat = true;
        Repeat = rule;
    }
}
