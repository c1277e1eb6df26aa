using Calendaring;

namespace Gallery;

/// <summary>A load's type, which colours the body of its card.</summary>
public enum Grape
{
    [EventColor("#993355")]
    Red,

    [EventColor("#ffdba0", Text = "#333")]
    White,

    [EventColor("#f6cdd3", Text = "#5c1a26")]
    Rosé,
}
