using System.Globalization;
using Calendaring.Editing;
using Calendaring.Events;

namespace Calendaring.Bridges.Stores;

/// <summary>What a store, such as EF Core, needs of a calendar to load and save its records.</summary>
internal static class StoreBridge
{
    public static EventAccessor<T> AccessorOf<T>(RecordSet<T> records) =>
        records.Kinds.All[0].Accessor;

    public static CalendarText TextOf<T>(RecordSet<T> records) => records.Settings.Text;

    /// <summary>The path of the member that is a record's id; null if it has none.</summary>
    public static string? IdMemberOf<T>(RecordSet<T> records, T item)
    {
        var accessor = AccessorOf(records).For(item);
        return accessor.HasRole(EventRole.Id) ? accessor.GetMemberName(EventRole.Id) : null;
    }

    /// <summary>The paths of the members that a person can change, by a drag or a form.</summary>
    public static HashSet<string> EditedMembersOf<T>(RecordSet<T> records, T item)
    {
        var accessor = AccessorOf(records).For(item);
        var roles = Enum.GetValues<EventRole>().Where(accessor.HasRole);
        var fields = accessor.Form?.Fields ?? [];
        return [.. roles.Select(accessor.GetMemberName), .. fields.Select(field => field.Name)];
    }

    /// <summary>
    /// Why a record is too long, in the calendar's language; null if it is not. Days are counted on
    /// the wall clock, and a series is as long as one occurrence.
    /// </summary>
    public static string? LengthRefusal<T>(RecordSet<T> records, T item, int longestDays)
    {
        var entry = new OriginalRecord<T>(records, item).Entry;
        var days = entry.IsAllDay
            ? entry.Days.Count
            : TimeSpan.FromTicks(entry.WallEnd - entry.WallStart).TotalDays;
        if (days <= longestDays)
            return null;

        var limit = longestDays.ToString(CultureInfo.InvariantCulture);
        return CalendarText.Fill(records.Settings.Text.EditTooLong, limit);
    }
}
