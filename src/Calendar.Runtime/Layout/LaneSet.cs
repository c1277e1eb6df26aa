using System.Numerics;

namespace Calendaring.Layout;

/// <summary>
/// A set of lane numbers that finds the next one in logarithmic time: a bit for each, and a bit for
/// each word of those, and so on up.
/// </summary>
internal sealed class LaneSet
{
    private readonly ulong[] words;
    private readonly LaneSet? summary;

    public LaneSet(int capacity)
    {
        words = new ulong[capacity / 64 + 1];
        summary = words.Length > 1 ? new(words.Length) : null;
    }

    public void Add(int lane)
    {
        if (words[lane >> 6] == 0)
            summary?.Add(lane >> 6);
        words[lane >> 6] |= 1UL << lane;
    }

    public void Remove(int lane)
    {
        if ((words[lane >> 6] &= ~(1UL << lane)) == 0)
            summary?.Remove(lane >> 6);
    }

    /// <summary>
    /// The least lane in the set that is not below this one; -1 if there is none.
    /// </summary>
    public int From(int lane)
    {
        if (words[lane >> 6] >> lane is not 0 and var rest)
            return lane + BitOperations.TrailingZeroCount(rest);
        var word = summary?.From((lane >> 6) + 1) ?? -1;
        return word < 0 ? -1 : (word << 6) + BitOperations.TrailingZeroCount(words[word]);
    }
}
