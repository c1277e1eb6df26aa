namespace Calendaring.Layout;

/// <summary>The part of a span that is shown, and its lane.</summary>
internal readonly record struct LaneRun(int Index, Extent Columns, int Lane);
