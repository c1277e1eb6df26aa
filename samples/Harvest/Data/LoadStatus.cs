using Calendaring;

namespace Harvest;

/// <summary>How far a load has come, which colours the strip at the side of its card.</summary>
public enum LoadStatus
{
    [EventColor("#ddf1fc", Text = "#005580")]
    Confirmed,

    [EventColor("#55bbee", Text = "#04283b")]
    Blocked,

    [EventColor("#006699")]
    Loaded,
}
