namespace Calendaring.Bridges.Hosting;

/// <summary>The values of a record that its <see cref="Fingerprint"/> has only if they are there.</summary>
internal enum RecordPart
{
    ExcludedDates,
    AddedDates,
    Rule,
    Slot,
    Zone,
    Quantity,
    Title,
    Description,
    Status,
    Type,
}
