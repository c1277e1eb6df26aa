namespace Calendaring.Ics.TimeZones;

/// <summary>
/// Some of a zone's changes, to look up by instant. Of several at one instant, the first given
/// counts.
/// </summary>
internal sealed class OffsetChanges
{
    private readonly long[] onsets;
    private readonly Offset[] offsets;

    public OffsetChanges(IEnumerable<OffsetChange> changes)
    {
        var distinct = changes.DistinctBy(change => change.Onset).ToList();
        onsets = [.. distinct.Select(change => change.Onset)];
        offsets = [.. distinct.Select(change => change.Offset)];
        Array.Sort(onsets, offsets);
    }

    /// <summary>
    /// The last change at or before an instant, or null; and the onset of the next, or
    /// <see cref="long.MaxValue"/>.
    /// </summary>
    public (OffsetChange? Last, long NextOnset) Around(long ticks)
    {
        var found = onsets.AsSpan().BinarySearch(ticks);
        var next = found < 0 ? ~found : found + 1;
        var nextOnset = next < onsets.Length ? onsets[next] : long.MaxValue;
        if (next == 0)
            return (Last: null, nextOnset);

        return (new OffsetChange(onsets[next - 1], offsets[next - 1]), nextOnset);
    }
}
