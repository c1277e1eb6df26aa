using Calendaring.Layout;

namespace Calendaring.Views.TimeGrid;

/// <summary>
/// Turns a column's pieces into cards, and shares its width among them. Pieces come sorted, and
/// touch the visible hours.
/// </summary>
internal static class CardPacker
{
    /// <summary>
    /// Cards are packed as they are drawn, so that short ones keep clear of others.
    /// </summary>
    public static Placement[] Place<T>(
        ReadOnlySpan<Piece<T>> pieces,
        TimeGridGeometry geometry,
        TimeGridOptions options
    )
    {
        var spans = new Extent[pieces.Length];
        for (var i = 0; i < spans.Length; i++)
            spans[i] = geometry.DrawnMinutes(pieces[i].Start, pieces[i].End);

        return options.Overlap == CardOverlap.Cascade
            ? Cascade.Place(spans, options.Indent)
            : SideBySide.Place(spans);
    }

    public static Card<T>[] MakeCards<T>(ReadOnlySpan<Piece<T>> pieces, TimeGridColumn<T> column)
    {
        var cards = new Card<T>[pieces.Length];

        // Storing through a span spares the array's type check for each card.
        var room = cards.AsSpan();
        for (var order = 0; order < room.Length; order++)
            room[order] = new Card<T>(column, pieces[order], order);
        return cards;
    }
}
