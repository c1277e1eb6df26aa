namespace Calendaring.Time;

/// <summary>
/// How a record wrote a time. Every form after <see cref="WallClock"/> is an instant.
/// </summary>
internal enum TimeForm : byte
{
    /// <summary>There is no time.</summary>
    None,

    /// <summary>A whole day, in no zone.</summary>
    Date,

    /// <summary>A date and a time of day, in the record's zone or else the calendar's.</summary>
    WallClock,

    /// <summary>A <see cref="DateTime"/> of unspecified kind that is to be read as UTC.</summary>
    AssumedUtc,

    /// <summary>An <see cref="Instant"/>, or a <see cref="DateTime"/> in UTC.</summary>
    Utc,

    /// <summary>A <see cref="DateTime"/> in the machine's zone.</summary>
    MachineLocal,

    /// <summary>A time with its offset from UTC.</summary>
    Offset,

    /// <summary>A time with its offset and its zone.</summary>
    Zoned,
}
