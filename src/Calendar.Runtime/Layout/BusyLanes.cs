using System.Numerics;
using System.Runtime.CompilerServices;

namespace Calendaring.Layout;

/// <summary>The lanes that are in use at one point of an axis, as a bit for each.</summary>
/// <param name="capacity">The most that can be in use at once.</param>
internal ref struct BusyLanes(int capacity)
{
    private const int WordShift = 6;
    private const int BitsPerWord = 1 << WordShift;
    private const ulong AllBusy = ulong.MaxValue;

    private readonly Span<ulong> words = new ulong[WordOf(capacity) + 1];

    /// <summary>No word before this one has a free lane.</summary>
    private int firstOpenWord;

    /// <summary>How many lanes have been in use so far.</summary>
    public int EverUsed { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeLowestFree()
    {
        if (words[firstOpenWord] == AllBusy)
            firstOpenWord += words[firstOpenWord..].IndexOfAnyExcept(AllBusy);

        var bit = BitOperations.TrailingZeroCount(~words[firstOpenWord]);
        words[firstOpenWord] |= 1UL << bit;

        var lane = firstOpenWord * BitsPerWord + bit;
        EverUsed = Math.Max(EverUsed, lane + 1);
        return lane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(int lane)
    {
        words[WordOf(lane)] &= ~(1UL << BitOf(lane));
        firstOpenWord = Math.Min(firstOpenWord, WordOf(lane));
    }

    /// <summary>The nearest higher lane that is busy; null if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int? NextAbove(int lane)
    {
        var next = lane + 1;
        var restOfWord = words[WordOf(next)] >> BitOf(next);
        if (restOfWord != 0)
            return next + BitOperations.TrailingZeroCount(restOfWord);

        var nextWord = WordOf(next) + 1;
        var laterWords = words[nextWord..(WordOf(EverUsed) + 1)];
        var skipped = laterWords.IndexOfAnyExcept(0UL);
        if (skipped < 0)
            return null;

        var bit = BitOperations.TrailingZeroCount(laterWords[skipped]);
        return (nextWord + skipped) * BitsPerWord + bit;
    }

    private static int WordOf(int lane) => lane >> WordShift;

    private static int BitOf(int lane) => lane & (BitsPerWord - 1);
}
