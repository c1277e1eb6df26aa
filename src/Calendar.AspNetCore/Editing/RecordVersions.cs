using System.Globalization;
using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// A short fingerprint of all that a calendar reads from a record. An edit carries the one that its
/// page was drawn from.
/// </summary>
internal static class RecordVersions
{
    /// <summary>
    /// A JSON object with the fingerprint of each record in view that can be edited, by id. A
    /// series' ends in an asterisk.
    /// </summary>
    public static string Of<T>(EventCalendar<T> calendar, DayRange days, Func<T, bool> canEdit) =>
        Replies.Json(json =>
        {
            var seen = new HashSet<int>();
            calendar.Records.Schedule.VisitInAnyOrder(
                days,
                calendar.Settings.OccurrenceLimit,
                (in entry) =>
                {
                    if (
                        seen.Add(entry.Position)
                        && calendar.Records.Items[entry.Position] is var item
                        && calendar.Records.Accessor.GetId(item) is { } id
                        && canEdit(item)
                    )
                        json.WriteString(
                            id,
                            Of(calendar.Records.Accessor, item, entry.IsRepeating)
                        );
                }
            );
        });

    /// <summary>
    /// FNV-1a, which is the same in every process. It guards against accidents; the antiforgery
    /// token and the source guard against people.
    /// </summary>
    public static string Of<T>(EventAccessor<T> accessor, T item, bool isSeries)
    {
        var hash = 14695981039346656037;
        void Add(long value) =>
            hash = (hash ^ (ulong)value) * 1099511628211 is var mixed ? mixed ^ mixed >> 29 : 0;
        void AddText(string? text)
        {
            foreach (var letter in text ?? "")
                Add(letter);
            Add(-1);
        }
        void AddTimes(params IEnumerable<EventTime> times)
        {
            foreach (var time in times)
                Add(time.UtcTicks);
            Add(-1);
        }

        var length = accessor.GetDuration(item);
        AddTimes(accessor.GetStart(item), accessor.GetEnd(item));
        Add(length.AddDateParts(0) + length.Ticks + (accessor.IsAllDay(item) ? 1 : 0));
        AddTimes(accessor.GetExcludedDates(item) ?? []);
        AddTimes(accessor.GetAddedDates(item) ?? []);
        AddText(accessor.GetRepeat(item)?.ToString() ?? accessor.GetRepeatText(item));
        AddText(accessor.GetZone(item)?.Id ?? accessor.GetZoneId(item));
        AddText(accessor.GetQuantity(item)?.ToString("G29", CultureInfo.InvariantCulture));
        foreach (
            var text in (ReadOnlySpan<string?>)
                [
                    accessor.GetTitle(item),
                    accessor.GetDescription(item),
                    accessor.GetStatus(item),
                    accessor.GetEventType(item),
                    accessor.GetSlot(item),
                ]
        )
            AddText(text);
        return hash.ToString("x", CultureInfo.InvariantCulture) + (isSeries ? "*" : "");
    }
}
