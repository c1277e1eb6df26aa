using System.Runtime.InteropServices;
using Calendaring.Events;
using Calendaring.Events.Index;

namespace Calendaring.Views.TimeGrid;

/// <summary>The events that fall in one column of a time grid, in any hour.</summary>
/// <param name="window">The grid's events.</param>
/// <param name="capacity">How many pieces are expected.</param>
internal sealed class ColumnEvents<T>(Window<T> window, int capacity)
{
    private readonly List<Piece> pieces = new(capacity);

    /// <summary>The places of the all-day events in the window.</summary>
    private readonly List<int> allDay = [];

    /// <summary>The parts of timed events.</summary>
    public ReadOnlySpan<Piece> Pieces => CollectionsMarshal.AsSpan(pieces);

    public int Count => pieces.Count + allDay.Count;

    public void Add(Piece piece) => pieces.Add(piece);

    public void AddAllDay(int place) => allDay.Add(place);

    /// <summary>Puts the pieces in the order of packing.</summary>
    public void SortPieces()
    {
        // They nearly always are in order, since events arrive by start and then longer first.
        if (!IsSorted(Pieces))
            pieces.Sort(Compare);
    }

    /// <summary>Adds up the events whose first day is the column's.</summary>
    public Totals TotalsOn(int day)
    {
        var totals = new Totals();
        foreach (var piece in Pieces)
        {
            if (piece.IsFirst)
                totals.Add(window.QuantityAt(piece.Place));
        }
        foreach (var place in allDay)
        {
            if (window.EntryAt(place).Days.First == day)
                totals.Add(window.QuantityAt(place));
        }
        return totals;
    }

    /// <summary>
    /// A piece's event, to be asked for once. An event of several days is one object in all its
    /// columns.
    /// </summary>
    public Occurrence<T> EventOf(Piece piece) =>
        piece.IsFirst && piece.IsLast ? window.Make(piece.Place) : window.At(piece.Place);

    public Occurrence<T>[] EventsBefore(VisibleHours hours) =>
        [.. pieces.Where(piece => piece.IsBefore(hours)).Select(EventOf)];

    public Occurrence<T>[] EventsAfter(VisibleHours hours) =>
        [.. pieces.Where(piece => piece.IsAfter(hours)).Select(EventOf)];

    public ReadOnlySpan<Piece> PiecesTouching(VisibleHours hours) =>
        hours.IsWholeDay ? Pieces : pieces.Where(piece => piece.Touches(hours)).ToArray();

    /// <summary>The start of the first piece that begins within the hours of its own day.</summary>
    public int? FirstOwnStart(VisibleHours hours)
    {
        foreach (var piece in Pieces)
        {
            if (piece.Touches(hours) && !piece.ContinuesBefore(hours))
                return piece.Start;
        }
        return null;
    }

    private bool IsSorted(ReadOnlySpan<Piece> all)
    {
        for (var i = 1; i < all.Length; i++)
        {
            if (Compare(all[i - 1], all[i]) > 0)
                return false;
        }
        return true;
    }

    /// <summary>By start, then longer first, then in input order, then in a series' order.</summary>
    private int Compare(Piece one, Piece other)
    {
        if (one.Start != other.Start)
            return one.Start - other.Start;
        if (one.End != other.End)
            return other.End - one.End;

        ref readonly var entry = ref window.EntryAt(one.Place);
        ref readonly var otherEntry = ref window.EntryAt(other.Place);
        if (entry.Position != otherEntry.Position)
            return entry.Position - otherEntry.Position;
        return entry.UtcStart.CompareTo(otherEntry.UtcStart);
    }
}
