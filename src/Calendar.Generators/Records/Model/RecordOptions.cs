namespace Calendaring.Generators.Records.Model;

/// <summary>What a record's attributes say besides which member has which role.</summary>
/// <param name="Utc">Whether a DateTime of unspecified kind is read as UTC.</param>
/// <param name="ExclusiveEnd">Whether a date end is the day after the last.</param>
/// <param name="Unit">The quantity's unit; null for none.</param>
internal sealed record RecordOptions(
    bool Utc = false,
    bool ExclusiveEnd = false,
    string? Unit = null
);
