namespace Calendaring;

/// <summary>A count of events and the sum of their quantities.</summary>
/// <param name="Count">The number of events.</param>
/// <param name="Quantity">The sum.</param>
/// <param name="HasQuantity">Whether any of the events had a quantity.</param>
internal readonly record struct Totals(int Count, decimal Quantity, bool HasQuantity)
{
    public static Totals StartingOn<T>(int day, ReadOnlySpan<Occurrence<T>> events)
    {
        var totals = default(Totals);
        foreach (var occurrence in events)
        {
            if (occurrence.Entry.Days.First == day)
                totals = totals.Plus(occurrence.Quantity);
        }
        return totals;
    }

    public Totals Plus(decimal? quantity) => quantity is { } given ? new(Count + 1, Quantity + given, true) : this with { Count = Count + 1 };

    public string ShortText(CalendarSettings settings) =>
        HasQuantity ? settings.QuantityText(Quantity) : Count > 0 ? settings.Text.Count(Count) : "";
}
