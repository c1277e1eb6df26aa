using System.Text;

namespace Calendaring.Ics.Syntax;

/// <summary>Some programs write the line breaks of a description as they are, with no escape.</summary>
internal static class LooseLines
{
    /// <summary>Whether a line is more of the prose before it, and no property.</summary>
    public static bool GoesOn(Property prose, Property line)
    {
        if (!line.IsValid)
            return !line.Name.IsAboutTimes();
        if (line.Name is PropertyName.ComponentBegin or PropertyName.ComponentEnd)
            return !NamesComponent(line.Value.Trim(" \t"u8));

        // A program that writes its names in capitals did not write "Note: bring a cup".
        var isOtherCase = HasSmallLetters(line.WrittenName) && !HasSmallLetters(prose.WrittenName);
        return isOtherCase && line.Value is [] or [(byte)' ', ..] or [(byte)'/', (byte)'/', ..];
    }

    private static bool HasSmallLetters(ReadOnlySpan<byte> name) =>
        name.ContainsAnyInRange((byte)'a', (byte)'z');

    private static bool NamesComponent(ReadOnlySpan<byte> word) =>
        !word.Contains((byte)' ')
        && (
            word is [(byte)'V' or (byte)'v' or (byte)'X' or (byte)'x', ..]
            || Ascii.EqualsIgnoreCase(word, "STANDARD"u8)
            || Ascii.EqualsIgnoreCase(word, "DAYLIGHT"u8)
            || Ascii.EqualsIgnoreCase(word, "AVAILABLE"u8)
            || Ascii.EqualsIgnoreCase(word, "PARTICIPANT"u8)
        );
}
