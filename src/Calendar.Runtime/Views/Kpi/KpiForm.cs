namespace Calendaring;

/// <summary>How a KPI month shows a day's records.</summary>
public enum KpiForm
{
    /// <summary>An indicator for each, and a counter for those that do not fit.</summary>
    Standard,

    /// <summary>One value, which colours the whole day.</summary>
    Fill,
}
