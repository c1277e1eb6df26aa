namespace Calendaring.Layout;

/// <summary>Where a card lies across its column, in fractions of the column's width.</summary>
internal readonly record struct Placement(int Depth, double Left, double Width);
