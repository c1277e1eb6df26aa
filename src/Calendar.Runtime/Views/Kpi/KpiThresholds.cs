using Calendaring.Views.Kpi;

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
    internal KpiLevel LevelOf(decimal value)
    {
        if (Reaches(value, Danger))
            return KpiLevel.Danger;
        return Reaches(value, Warning) ? KpiLevel.Warning : KpiLevel.Success;
    }

    private bool Reaches(decimal value, decimal threshold)
    {
        var lowIsBad = Danger < Warning;
        return lowIsBad ? value <= threshold : value >= threshold;
    }
}
