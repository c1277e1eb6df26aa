using System.Globalization;
using Calendaring.Events;

namespace Calendaring.Views;

/// <summary>
/// The slots of a whole calendar in order, so that every page of a view has the same ones. Null
/// stands for "no slot", and comes last.
/// </summary>
internal sealed class Slots
{
    private const int MaxCells = 100_000;

    private readonly Dictionary<string, int> indexes = [];

    private Slots(EventCategory?[] all)
    {
        All = all;
        foreach (var (index, slot) in all.Index())
            indexes[slot?.Name ?? ""] = index;
    }

    public EventCategory?[] All { get; }

    /// <param name="records">The calendar.</param>
    /// <param name="cellsForEach">How many columns or rows the view makes for each slot.</param>
    public static Slots Of<T>(RecordSet<T> records, int cellsForEach)
    {
        var (known, names) = (records.Settings.Slots, records.Schedule.SlotNames);
        if ((long)cellsForEach * names.Count > MaxCells)
            throw new CalendarLimitException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{names.Count:N0} slots would make more than {MaxCells:N0} columns or rows. Show fewer days or fewer slots."
                )
            );
        var sorted = known.Sort(
            known.Declared.Union(names.Select(known.Find).OfType<EventCategory>()),
            records.Settings.Formats.Culture
        );
        return new(names.Contains("") || sorted.Length == 0 ? [.. sorted, null] : [.. sorted]);
    }

    public int IndexOf<T>(Occurrence<T> occurrence) =>
        indexes.TryGetValue(occurrence.Slot?.Name ?? "", out var index)
            ? index
            : throw new InvalidOperationException(
                $"The slot of record '{occurrence.Id}' has changed since the calendar was made. Call ToCalendar() again after changing records."
            );
}
