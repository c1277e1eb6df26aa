namespace Calendaring.Views.Kpi;

/// <summary>How a value stands against the thresholds, from best to worst.</summary>
internal enum KpiLevel
{
    Success,
    Warning,
    Danger,
}
