using Calendaring.Layout;

namespace Calendaring.Views.Timeline;

/// <summary>Stacks the events of one row into as few lanes as possible.</summary>
internal static class TimelineLanes
{
    /// <summary>The bars by start. Those that start together keep the events' order.</summary>
    public static IReadOnlyList<TimelineBar<T>> Stack<T>(
        IEnumerable<Occurrence<T>> events,
        TimelineAxis axis,
        out int laneCount
    )
    {
        var byStart = events
            .Select(occurrence => (Event: occurrence, Span: axis.SpanOf(occurrence.Entry)))
            .OrderBy(item => item.Span.Start)
            .ToArray();

        var spans = Array.ConvertAll(byStart, item => item.Span);
        var lanes = new int[spans.Length];
        laneCount = Lanes.Assign(spans, lanes, walls: new int[spans.Length]);

        var bars = byStart.Select(
            (item, i) => new TimelineBar<T>(axis, item.Event, item.Span, lanes[i])
        );
        return [.. bars];
    }
}
