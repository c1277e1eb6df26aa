using Calendaring.Events;
using Calendaring.Events.Index;

namespace Calendaring.Views;

/// <summary>
/// The slots of a whole calendar in order, so that every page of a view has the same ones.
/// </summary>
internal sealed class Slots
{
    private const int MaxCells = 100_000;

    /// <summary>The name under which records with no slot are filed.</summary>
    private const string NoSlot = "";

    private readonly Dictionary<string, int> indexByName = [];

    private Slots(EventCategory?[] all)
    {
        All = all;
        for (var index = 0; index < all.Length; index++)
            indexByName[all[index]?.Name ?? NoSlot] = index;
    }

    /// <summary>Never empty. Null stands for "no slot", and comes last.</summary>
    public EventCategory?[] All { get; }

    public bool HasGroups => Array.Exists(All, slot => slot?.Group is not null);

    /// <summary>
    /// The slots that are declared, and those that any record has. A group stands where its first
    /// slot would.
    /// </summary>
    /// <param name="records">The calendar.</param>
    /// <param name="cellsForEach">How many columns or rows the view makes for each slot.</param>
    public static Slots Of<T>(RecordSet<T> records, int cellsForEach)
    {
        var names = records.Schedule.SlotNames;
        if ((long)cellsForEach * names.Count > MaxCells)
            throw TooMany(names.Count);

        var known = records.Slots;
        var used = names.Select(known.Find).OfType<EventCategory>();
        var sorted = known.Sort(known.Declared.Union(used), records.Settings.Formats.Culture);
        var grouped = sorted.GroupBy(slot => slot.Group).SelectMany(group => group);

        var needsNoSlot = names.Contains(NoSlot) || sorted.Length == 0;
        return new Slots(needsNoSlot ? [.. grouped, null] : [.. grouped]);
    }

    /// <summary>Where an event's slot is in <see cref="All"/>.</summary>
    public int IndexOf<T>(RecordSet<T> records, in Entry entry)
    {
        var item = records.Items[entry.Position];
        var slot = records.Slots.Find(records.AccessorAt(entry.Position).GetSlot(item));
        if (indexByName.TryGetValue(slot?.Name ?? NoSlot, out var index))
            return index;

        var occurrence = new Occurrence<T>(records, item, entry);
        throw new InvalidOperationException(
            $"The slot of record '{occurrence.Id}' has changed since the calendar was made. "
                + "Call ToCalendar() again after changing records."
        );
    }

    private static CalendarLimitException TooMany(int count) =>
        new(
            FormattableString.Invariant(
                $"{count:N0} slots would make more than {MaxCells:N0} columns or rows. "
            ) + "Show fewer days or fewer slots."
        );
}
