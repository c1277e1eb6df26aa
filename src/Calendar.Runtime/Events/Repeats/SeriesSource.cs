namespace Calendaring.Events.Repeats;

/// <summary>What makes a record a series.</summary>
/// <param name="Rule">Null if there are only added dates.</param>
/// <param name="Excluded">As the record has them.</param>
/// <param name="Added">As the record has them.</param>
/// <param name="NominalLength">The duration, if there is no end.</param>
/// <param name="HasOwnZone">Whether the record names its zone.</param>
internal sealed record SeriesSource(
    RepeatRule? Rule,
    EventTime[] Excluded,
    EventTime[] Added,
    EventLength NominalLength,
    bool HasOwnZone
);
