namespace Calendaring;

/// <summary>
/// Where a value turns from success to warning, and from warning to danger. If danger is the lower
/// of the two, low values are bad; otherwise high ones are. A value on a threshold has that
/// threshold's level.
/// </summary>
/// <param name="Warning">The first value that is a warning.</param>
/// <param name="Danger">The first value that is a danger.</param>
public sealed record KpiThresholds(decimal Warning, decimal Danger)
{
    /// <summary>0 for success, 1 for a warning, 2 for danger.</summary>
    internal int LevelOf(decimal value) =>
        Danger < Warning
            ? value <= Danger
                ? 2
                : value <= Warning
                    ? 1
                    : 0
            : value >= Danger
                ? 2
                : value >= Warning
                    ? 1
                    : 0;
}
