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

    /// <summary>For whoever is still making it.</summary>
    public void Add(decimal? quantity)
    {
        Count++;
        if (quantity is { } given)
            (Quantity, HasQuantity) = (Quantity + given, true);
    }

    public string ShortText(CalendarSettings settings) =>
        HasQuantity ? settings.QuantityText(Quantity)
        : Count > 0 ? settings.Text.Count(Count)
        : "";

    public string LongText(CalendarSettings settings) =>
        settings.Text.Count(Count) + (HasQuantity ? " · " + settings.QuantityText(Quantity) : "");
}
