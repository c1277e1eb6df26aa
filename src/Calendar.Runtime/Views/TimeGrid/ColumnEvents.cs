using System.Runtime.InteropServices;

namespace Calendaring.Views.TimeGrid;

/// <summary>The events that fall in one column of a time grid, in any hour.</summary>
/// <param name="Pieces">The parts of timed events.</param>
/// <param name="AllDay">The all-day events.</param>
internal readonly record struct ColumnEvents<T>(List<Piece<T>> Pieces, List<Occurrence<T>> AllDay)
{
    public int Count => Pieces.Count + AllDay.Count;

    public IEnumerable<Occurrence<T>> All() => Pieces.Select(piece => piece.Event).Concat(AllDay);

    /// <summary>Puts the pieces in the order of packing, and returns them.</summary>
    public ReadOnlySpan<Piece<T>> SortPieces()
    {
        var pieces = CollectionsMarshal.AsSpan(Pieces);

        // They nearly always are in order, since events arrive by start and then longer first.
        if (!IsSorted(pieces))
            pieces.Sort();
        return pieces;
    }

    public Occurrence<T>[] EventsBefore(VisibleHours hours) =>
        [.. Pieces.Where(piece => piece.IsBefore(hours)).Select(piece => piece.Event)];

    public Occurrence<T>[] EventsAfter(VisibleHours hours) =>
        [.. Pieces.Where(piece => piece.IsAfter(hours)).Select(piece => piece.Event)];

    public Piece<T>[] PiecesTouching(VisibleHours hours) =>
        [.. Pieces.Where(piece => piece.Touches(hours))];

    private static bool IsSorted(ReadOnlySpan<Piece<T>> pieces)
    {
        for (var i = 1; i < pieces.Length; i++)
        {
            if (pieces[i - 1].CompareTo(pieces[i]) > 0)
                return false;
        }
        return true;
    }
}
