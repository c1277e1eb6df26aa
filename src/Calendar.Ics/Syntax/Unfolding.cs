using System.Numerics;

namespace Calendaring.Ics.Syntax;

/// <summary>Joins the lines that a feed has folded, whatever line ends it uses.</summary>
internal static class Unfolding
{
    /// <summary>
    /// Works in place. Any run of line ends becomes one line feed; but if a space or a tab follows,
    /// both are dropped.
    /// </summary>
    /// <typeparam name="TUnit">A byte, or a code unit of UTF-16.</typeparam>
    /// <returns>The new length.</returns>
    public static int Unfold<TUnit>(Span<TUnit> text)
        where TUnit : IBinaryInteger<TUnit>
    {
        var lineFeed = TUnit.CreateTruncating('\n');
        var carriageReturn = TUnit.CreateTruncating('\r');
        var length = 0;
        var rest = text;
        while (!rest.IsEmpty)
        {
            var lineEnd = rest.IndexOfAny(lineFeed, carriageReturn);
            var line = lineEnd < 0 ? rest : rest[..lineEnd];
            line.CopyTo(text[length..]);
            length += line.Length;
            rest = rest[line.Length..];

            var nextLine = rest.IndexOfAnyExcept(lineFeed, carriageReturn);
            if (nextLine < 0)
                break;
            rest = rest[nextLine..];

            var isFold = int.CreateTruncating(rest[0]) is ' ' or '\t';
            if (isFold)
                rest = rest[1..];
            else
                text[length++] = lineFeed;
        }
        return length;
    }
}
