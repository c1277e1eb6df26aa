using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Events;

/// <summary>
/// A count of events and the sum of their quantities. It is a class so that threads can share one
/// that is made on demand.
/// </summary>
internal sealed class Totals
{
    public int Count { get; private set; }

    public decimal Quantity { get; private set; }

    /// <summary>Whether any of the events had a quantity.</summary>
    public bool HasQuantity { get; private set; }

    /// <summary>Adds up those of the events that start on these days.</summary>
    public static Totals Of<T>(IEnumerable<Occurrence<T>> events, DayRange days)
    {
        var totals = new Totals();
        foreach (var occurrence in events)
        {
            if (days.Contains(occurrence.Entry.Days.First))
                totals.Add(occurrence.Quantity);
        }

        return totals;
    }

    /// <summary>
    /// Counts one more event. Only whoever is still making the totals may call it.
    /// </summary>
    public void Add(decimal? quantity)
    {
        Count++;
        if (quantity is not { } given)
            return;

        Quantity += given;
        HasQuantity = true;
    }

    /// <summary>The quantity, or else the count; empty if there are no events.</summary>
    public string ShortText(CalendarSettings settings)
    {
        if (HasQuantity)
            return settings.QuantityText(Quantity);

        return Count > 0 ? settings.Text.Count(Count) : "";
    }

    /// <summary>The count, and then the quantity if there is one.</summary>
    public string LongText(CalendarSettings settings)
    {
        var count = settings.Text.Count(Count);
        return HasQuantity ? $"{count} · {settings.QuantityText(Quantity)}" : count;
    }
}
