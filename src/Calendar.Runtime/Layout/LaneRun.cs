namespace Calendaring.Layout;

/// <summary>The part of a span that is shown, and its lane.</summary>
/// <param name="Index">The span's place among those that were laid out.</param>
/// <param name="Columns">The columns in which it is shown.</param>
/// <param name="Lane">From 0.</param>
internal readonly record struct LaneRun(int Index, Extent Columns, int Lane);
