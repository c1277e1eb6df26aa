using Calendaring.Shared;

namespace Calendaring.Events.Busy;

/// <summary>
/// The slots that can have room. A name is empty for the one slot of a calendar with none.
/// </summary>
internal static class BookableSlots
{
    /// <summary>
    /// Those that are declared, have records, or have hours or a capacity of their own, in order.
    /// Never empty.
    /// </summary>
    public static string[] Of<T>(RecordSet<T> records)
    {
        var known = records.Slots;
        var names = records.Schedule.SlotNames.Union(records.Settings.Availability.NamedSlots);
        var slots = known.Declared.Union(names.Select(known.Find).OfType<EventCategory>());
        var sorted = known.Sort(slots, records.Settings.Formats.Culture);
        return sorted.Length > 0 ? Array.ConvertAll(sorted, slot => slot.Name) : [""];
    }

    /// <summary>Those that the options ask for.</summary>
    /// <exception cref="ArgumentException">
    /// The calendar declares its slots, and has none of some name. That would always be free.
    /// </exception>
    public static string[] Listed<T>(RecordSet<T> records, FreeTimeOptions options)
    {
        var all = Of(records);
        var unknown = (options.Slots ?? []).Concat(options.AlsoFree).Except(all).FirstOrDefault();
        if (unknown is not null && records.Slots.Declared.Count > 0)
        {
            var message = $"The calendar has no slot '{unknown}'.{Names.DidYouMean(unknown, all)}";
            throw new ArgumentException(message, nameof(options));
        }

        return [.. options.Slots ?? all.Except(options.AlsoFree)];
    }
}
