using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// FNV-1a, which is the same in every process. It guards against accidents; the antiforgery token
/// and the source guard against people.
/// </summary>
internal readonly record struct Fingerprint(ulong Hash)
{
    private const ulong OffsetBasis = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    /// <summary>FNV is meant for bytes. With whole words, the high bits need folding back.</summary>
    private const int FoldBits = 29;

    private const int LettersPerWord = sizeof(long) / sizeof(char);
    private const int BitsPerLetter = 16;

    public static Fingerprint Empty => new(OffsetBasis);

    public string Text => Hash.ToString("x", CultureInfo.InvariantCulture);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fingerprint With(long value)
    {
        var mixed = (Hash ^ (ulong)value) * Prime;
        return new Fingerprint(mixed ^ (mixed >> FoldBits));
    }

    /// <summary>A value that is missing leaves no trace, so the part says which one this is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fingerprint With(RecordPart part, string? text) =>
        string.IsNullOrEmpty(text) ? this : With((long)part).WithLetters(text);

    /// <inheritdoc cref="With(RecordPart, string?)"/>
    public Fingerprint With(RecordPart part, IEnumerable<EventTime>? times)
    {
        var longer = this;
        foreach (var time in times ?? [])
            longer = longer.With((long)part).With(time.UtcTicks);
        return longer;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Fingerprint WithLetters(string text)
    {
        var longer = With(text.Length);
        var words = MemoryMarshal.Cast<char, long>(text);
        foreach (var word in words)
            longer = longer.With(word);

        var lastWord = 0L;
        foreach (var letter in text.AsSpan(words.Length * LettersPerWord))
            lastWord = (lastWord << BitsPerLetter) | letter;
        return longer.With(lastWord);
    }
}
