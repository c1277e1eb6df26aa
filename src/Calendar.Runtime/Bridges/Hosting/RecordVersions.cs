using System.Globalization;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// Takes the fingerprints of records. An edit carries the version that its page was drawn from.
/// </summary>
internal static class RecordVersions
{
    public static RecordVersion Of<T>(EventAccessor<T> accessor, T item, bool isSeries)
    {
        var fingerprint = TimesOf(accessor, item);
        fingerprint.Add(accessor.GetZone(item)?.Id ?? accessor.GetZoneId(item));

        // G29 drops trailing zeros, which a database may add.
        fingerprint.Add(accessor.GetQuantity(item)?.ToString("G29", CultureInfo.InvariantCulture));
        fingerprint.Add(accessor.GetTitle(item));
        fingerprint.Add(accessor.GetDescription(item));
        fingerprint.Add(accessor.GetStatus(item));
        fingerprint.Add(accessor.GetEventType(item));
        return new RecordVersion(fingerprint.Hash, isSeries);
    }

    /// <summary>A fingerprint of just the members that edits write.</summary>
    public static string OfTimes<T>(EventAccessor<T> accessor, T item) =>
        TimesOf(accessor, item).Text;

    /// <summary>A fingerprint of a record's rule and exceptions.</summary>
    public static string OfRepeats<T>(EventAccessor<T> accessor, T item)
    {
        var fingerprint = new Fingerprint();
        fingerprint.Add(accessor.GetExcludedDates(item));
        fingerprint.Add(accessor.GetAddedDates(item));
        fingerprint.Add(accessor.GetRepeat(item)?.ToString() ?? accessor.GetRepeatText(item));
        return fingerprint.Text;
    }

    private static Fingerprint TimesOf<T>(EventAccessor<T> accessor, T item)
    {
        var fingerprint = new Fingerprint();
        var length = accessor.GetDuration(item);
        var allDayBit = accessor.IsAllDay(item) ? 1 : 0;

        fingerprint.Add(accessor.GetStart(item).UtcTicks);
        fingerprint.Add(accessor.GetEnd(item).UtcTicks);
        fingerprint.EndList();
        fingerprint.Add(length.AddDateParts(0) + length.Ticks + allDayBit);
        fingerprint.Add(accessor.GetExcludedDates(item));
        fingerprint.Add(accessor.GetAddedDates(item));
        fingerprint.Add(accessor.GetRepeat(item)?.ToString() ?? accessor.GetRepeatText(item));
        fingerprint.Add(accessor.GetSlot(item));
        return fingerprint;
    }

    /// <summary>
    /// FNV-1a, which is the same in every process. It guards against accidents; the antiforgery
    /// token and the source guard against people.
    /// </summary>
    private struct Fingerprint()
    {
        private const ulong OffsetBasis = 14695981039346656037;
        private const ulong Prime = 1099511628211;

        /// <summary>
        /// FNV is meant for bytes. With whole words, the high bits need folding back.
        /// </summary>
        private const int FoldBits = 29;

        private const long EndOfList = -1;

        public ulong Hash { get; private set; } = OffsetBasis;

        public readonly string Text => Hash.ToString("x", CultureInfo.InvariantCulture);

        public void Add(long value)
        {
            var mixed = (Hash ^ (ulong)value) * Prime;
            Hash = mixed ^ (mixed >> FoldBits);
        }

        public void EndList() => Add(EndOfList);

        public void Add(string? text)
        {
            foreach (var letter in text ?? "")
                Add(letter);
            EndList();
        }

        public void Add(IEnumerable<EventTime>? times)
        {
            if (times is not null)
            {
                foreach (var time in times)
                    Add(time.UtcTicks);
            }
            EndList();
        }
    }
}
