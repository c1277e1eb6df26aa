using System.Globalization;
using System.Runtime.CompilerServices;

namespace Calendaring.Bridges.Hosting;

/// <summary>Takes the fingerprints of one kind of record, reading only the roles that it has.</summary>
internal sealed class FingerprintReader<T>(EventAccessor<T> accessor)
{
    private readonly bool hasDuration = accessor.HasRole(EventRole.Duration);
    private readonly bool hasSlot = accessor.HasRole(EventRole.Slot);
    private readonly bool hasZone = accessor.HasRole(EventRole.Zone);
    private readonly bool hasQuantity = accessor.HasRole(EventRole.Quantity);
    private readonly bool hasStatus = accessor.HasRole(EventRole.Status);
    private readonly bool hasType = accessor.HasRole(EventRole.Type);
    private readonly bool mayRepeat = accessor.MayRepeat;

    /// <summary>Of all that a calendar reads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Fingerprint OfAll(T item) =>
        OfTimes(item)
            .With(RecordPart.Title, accessor.GetTitle(item))
            .With(RecordPart.Description, accessor.GetDescription(item))
            .With(RecordPart.Zone, hasZone ? ZoneOf(item) : null)
            .With(RecordPart.Quantity, hasQuantity ? QuantityOf(item) : null)
            .With(RecordPart.Status, hasStatus ? accessor.GetStatus(item) : null)
            .With(RecordPart.Type, hasType ? accessor.GetEventType(item) : null);

    /// <summary>Of the members that edits write.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Fingerprint OfTimes(T item) =>
        (mayRepeat ? OfRepeats(item) : Fingerprint.Empty)
            .With(accessor.GetStart(item).UtcTicks)
            .With(accessor.GetEnd(item).UtcTicks)
            .With(hasDuration ? DurationOf(item) : 0)
            .With(accessor.IsAllDay(item) ? 1 : 0)
            .With(RecordPart.Slot, hasSlot ? accessor.GetSlot(item) : null);

    /// <summary>Of the rule and its exceptions.</summary>
    public Fingerprint OfRepeats(T item) =>
        Fingerprint
            .Empty.With(RecordPart.ExcludedDates, accessor.GetExcludedDates(item))
            .With(RecordPart.AddedDates, accessor.GetAddedDates(item))
            .With(RecordPart.Rule, RuleOf(item));

    private string? RuleOf(T item) =>
        accessor.GetRepeat(item)?.ToString() ?? accessor.GetRepeatText(item);

    private string? ZoneOf(T item) => accessor.GetZone(item)?.Id ?? accessor.GetZoneId(item);

    /// <summary>G29 drops trailing zeros, which a database may add.</summary>
    private string? QuantityOf(T item) =>
        accessor.GetQuantity(item)?.ToString("G29", CultureInfo.InvariantCulture);

    private long DurationOf(T item)
    {
        var length = accessor.GetDuration(item);
        return length.AddDateParts(0) + length.Ticks;
    }
}
