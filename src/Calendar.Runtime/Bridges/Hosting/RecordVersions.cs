namespace Calendaring.Bridges.Hosting;

/// <summary>
/// Takes the fingerprints of records. An edit carries the version that its page was drawn from.
/// </summary>
internal static class RecordVersions
{
    public static RecordVersion Of<T>(EventAccessor<T> accessor, T item, bool isSeries) =>
        new(new FingerprintReader<T>(accessor).OfAll(item).Hash, isSeries);

    /// <summary>A fingerprint of just the members that edits write.</summary>
    public static string OfTimes<T>(EventAccessor<T> accessor, T item) =>
        new FingerprintReader<T>(accessor).OfTimes(item).Text;

    /// <summary>A fingerprint of a record's rule and exceptions.</summary>
    public static string OfRepeats<T>(EventAccessor<T> accessor, T item) =>
        new FingerprintReader<T>(accessor).OfRepeats(item).Text;
}
