namespace Calendaring.Time;

/// <summary>
/// How a record wrote a time. Every form after <see cref="WallClock"/> is an instant.
/// </summary>
internal enum TimeForm : byte
{
    None,
    Date,
    WallClock,
    AssumedUtc,
    Utc,
    MachineLocal,
    Offset,
    Zoned,
}
