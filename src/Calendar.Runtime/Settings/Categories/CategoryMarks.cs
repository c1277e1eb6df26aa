using System.Globalization;

namespace Calendaring.Settings.Categories;

/// <summary>Makes the letter or two that stand for a label where there is no room for it.</summary>
internal static class CategoryMarks
{
    /// <summary>The first letter, as a capital; empty for a blank label.</summary>
    public static string Initial(string label) =>
        StringInfo.GetNextTextElement(label.Trim()).ToUpperInvariant();

    /// <summary>Takes the best mark that is still free; null if none is.</summary>
    public static string? Claim(string label, HashSet<string> taken)
    {
        foreach (var mark in Candidates(label))
        {
            if (taken.Add(mark))
                return mark;
        }

        return null;
    }

    /// <summary>The first two letters, or the only one.</summary>
    public static string TwoLetters(string label) => Candidates(label).Take(2).Last();

    /// <summary>The initial alone, then with each later letter.</summary>
    private static IEnumerable<string> Candidates(string label)
    {
        var letters = StringInfo.GetTextElementEnumerator(label.Trim());
        var initial = letters.MoveNext() ? letters.GetTextElement().ToUpperInvariant() : "";
        yield return initial;

        while (letters.MoveNext())
        {
            var letter = letters.GetTextElement();
            if (!string.IsNullOrWhiteSpace(letter))
                yield return initial + letter;
        }
    }
}
