using System.Numerics;

namespace Calendaring.Layout;

/// <summary>
/// A set of lane numbers that finds the next one in logarithmic time: a bit for each, and a bit for
/// each word of those, and so on up.
/// </summary>
internal sealed class LaneSet
{
    /// <summary>What <see cref="LowestFrom"/> gives when it finds no lane.</summary>
    public const int None = -1;

    private const int WordShift = 6;
    private const int BitsPerWord = 1 << WordShift;

    private readonly ulong[] words;

    /// <summary>
    /// The numbers of the words that are not zero; null if there is only one word.
    /// </summary>
    private readonly LaneSet? usedWords;

    public LaneSet(int capacity)
    {
        words = new ulong[WordOf(capacity) + 1];
        usedWords = words.Length > 1 ? new LaneSet(words.Length) : null;
    }

    public void Add(int lane)
    {
        var word = WordOf(lane);
        if (words[word] == 0)
            usedWords?.Add(word);

        words[word] |= 1UL << BitOf(lane);
    }

    public void Remove(int lane)
    {
        var word = WordOf(lane);
        words[word] &= ~(1UL << BitOf(lane));
        if (words[word] == 0)
            usedWords?.Remove(word);
    }

    /// <summary>
    /// The lowest lane in the set that is not below this one, or <see cref="None"/>.
    /// </summary>
    public int LowestFrom(int lane)
    {
        var restOfWord = words[WordOf(lane)] >> BitOf(lane);
        if (restOfWord != 0)
            return lane + BitOperations.TrailingZeroCount(restOfWord);

        var nextWord = usedWords?.LowestFrom(WordOf(lane) + 1) ?? None;
        if (nextWord == None)
            return None;

        return nextWord * BitsPerWord + BitOperations.TrailingZeroCount(words[nextWord]);
    }

    private static int WordOf(int lane) => lane >> WordShift;

    private static int BitOf(int lane) => lane & (BitsPerWord - 1);
}
