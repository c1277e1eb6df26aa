using System.Text;

namespace Calendaring.Ics.Syntax;

/// <summary>
/// Joins the lines that a feed has folded, in place, whatever line ends it uses. Any run of line
/// ends becomes one line feed; but if a space or a tab follows, both are dropped.
/// </summary>
/// <param name="text">The file.</param>
/// <param name="numbers">Is told of the line ends that are dropped.</param>
internal ref struct Unfolding(Span<byte> text, LineNumbers numbers)
{
    /// <summary>How much of a line is searched for its encoding.</summary>
    private const int MaxHeadBytes = 200;

    private readonly Span<byte> text = text;
    private Span<byte> rest = text;
    private int length;
    private int lineStart;

    /// <returns>The new length.</returns>
    public int Unfold()
    {
        while (true)
        {
            CopyLine();
            var lineEnds = SkipLineEnds();
            if (rest.IsEmpty)
                return length;

            var goesOn = TryDropSoftBreak() || TryDropFold();
            numbers.NoteDropped(length, goesOn ? lineEnds : lineEnds - 1);
            if (goesOn)
                continue;

            text[length++] = (byte)'\n';
            lineStart = length;
        }
    }

    private void CopyLine()
    {
        var end = rest.IndexOfAny((byte)'\r', (byte)'\n');
        var line = end < 0 ? rest : rest[..end];
        line.CopyTo(text[length..]);
        length += line.Length;
        rest = rest[line.Length..];
    }

    /// <returns>How many lines an editor would count for them.</returns>
    private int SkipLineEnds()
    {
        var lineFeeds = 0;
        var count = 0;
        for (; count < rest.Length && rest[count] is (byte)'\r' or (byte)'\n'; count++)
        {
            if (rest[count] == '\n')
                lineFeeds++;
        }

        rest = rest[count..];
        return lineFeeds > 0 ? lineFeeds : count;
    }

    private bool TryDropFold()
    {
        var isFold = rest[0] is (byte)' ' or (byte)'\t';
        if (isFold)
            rest = rest[1..];
        return isFold;
    }

    /// <summary>Quoted-printable text breaks its lines with an equals sign, and indents none.</summary>
    private bool TryDropSoftBreak()
    {
        if (length == lineStart || text[length - 1] != '=' || rest.StartsWith("END:V"u8))
            return false;

        var head = text[lineStart..Math.Min(length, lineStart + MaxHeadBytes)];
        var parameters = Encoding.Latin1.GetString(head).Split(':')[0];
        var isFoldInEscape =
            rest is [(byte)' ', .. var next] && QuotedPrintable.StartsWithHex(next);
        if (
            isFoldInEscape
            || !parameters.Contains(QuotedPrintable.Name, StringComparison.OrdinalIgnoreCase)
        )
            return false;

        length--;
        return true;
    }
}
