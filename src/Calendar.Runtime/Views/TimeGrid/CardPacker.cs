using Calendaring.Layout;

namespace Calendaring.Views.TimeGrid;

/// <summary>Turns a column's pieces into cards, and shares its width among them.</summary>
internal static class CardPacker
{
    /// <param name="events">With their pieces sorted.</param>
    /// <param name="column">Their column.</param>
    /// <param name="options">How cards overlap.</param>
    public static Card<T>[] Pack<T>(
        ColumnEvents<T> events,
        TimeGridColumn<T> column,
        TimeGridOptions options
    )
    {
        var geometry = column.Geometry;
        var pieces = events.PiecesTouching(geometry.Hours);
        if (pieces.IsEmpty)
            return [];

        // Cards are packed as they are drawn, so that short ones keep clear of others.
        using var spans = new Scratch<Extent>(pieces.Length);
        for (var i = 0; i < pieces.Length; i++)
            spans.Span[i] = geometry.DrawnMinutes(pieces[i].Start, pieces[i].End);

        using var placements = new Scratch<Placement>(pieces.Length);
        if (options.Overlap == CardOverlap.Cascade)
            Cascade.Place(spans.Span, options.Indent, placements.Span);
        else
            SideBySide.Place(spans.Span, placements.Span);

        return MakeCards(events, pieces, placements.Span, column);
    }

    private static Card<T>[] MakeCards<T>(
        ColumnEvents<T> events,
        ReadOnlySpan<Piece> pieces,
        ReadOnlySpan<Placement> placements,
        TimeGridColumn<T> column
    )
    {
        var cards = new Card<T>[pieces.Length];

        // Storing through a span spares the array's type check for each card.
        var room = cards.AsSpan();
        for (var order = 0; order < room.Length; order++)
        {
            var piece = pieces[order];
            var occurrence = events.EventOf(piece);
            room[order] = new Card<T>(column, occurrence, piece, placements[order], order);
        }
        return cards;
    }
}
