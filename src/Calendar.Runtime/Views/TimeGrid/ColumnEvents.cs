using System.Runtime.InteropServices;
using Calendaring.Events;

namespace Calendaring.Views.TimeGrid;

/// <summary>The events that fall in one column of a time grid, in any hour.</summary>
/// <param name="Pieces">The parts of timed events.</param>
/// <param name="AllDay">The all-day events.</param>
internal readonly record struct ColumnEvents<T>(List<Piece<T>> Pieces, List<Occurrence<T>> AllDay)
{
    public int Count => Pieces.Count + AllDay.Count;

    /// <summary>Adds up the events whose first day is the column's.</summary>
    public Totals TotalsOn(int day, VisibleHours hours)
    {
        var totals = new Totals();
        foreach (var piece in CollectionsMarshal.AsSpan(Pieces))
            AddIfFirst(piece.Event);
        foreach (var occurrence in AllDay)
            AddIfFirst(occurrence);
        return totals;

        void AddIfFirst(Occurrence<T> occurrence)
        {
            if (hours.DaysOf(occurrence.Entry).First == day)
                totals.Add(occurrence.Quantity);
        }
    }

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
