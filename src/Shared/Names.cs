using System.Text;

namespace Calendaring.Shared;

/// <summary>How names are spelt in templates, and what a misspelt one was meant to be.</summary>
internal static class Names
{
    private const int RoomForUnderscores = 4;

    /// <summary>
    /// A guess may be one edit away, and one more for each so many letters typed.
    /// </summary>
    private const int LettersPerEdit = 5;

    private const int MostEdits = 3;

    /// <summary>
    /// Scriban's rule: <c>EventsThisMonth</c> is <c>events_this_month</c>, and a run of capitals is
    /// one word.
    /// </summary>
    public static string ToSnakeCase(string name)
    {
        var result = new StringBuilder(name.Length + RoomForUnderscores);
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && char.IsUpper(name[i]) && !char.IsUpper(name[i - 1]);
            if (startsWord)
                result.Append('_');
            result.Append(char.ToLowerInvariant(name[i]));
        }
        return result.ToString();
    }

    /// <summary>
    /// A sentence, with a space before it, that offers the first of the nearest candidates; empty
    /// when none is near.
    /// </summary>
    public static string DidYouMean(string name, IEnumerable<string> candidates) =>
        Offer(Nearest(name, candidates));

    /// <summary>The sentence that offers a name, with a space before it; empty for null.</summary>
    public static string Offer(string? meant) => meant is null ? "" : $" Did you mean '{meant}'?";

    /// <summary>The first of the nearest candidates; null when none is near.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var typed = WithoutStyle(name);
        var allowedEdits = Math.Min(MostEdits, 1 + typed.Length / LettersPerEdit);
        string? nearest = null;
        foreach (var candidate in candidates)
        {
            var meant = WithoutStyle(candidate);
            if (Math.Abs(meant.Length - typed.Length) > allowedEdits)
                continue;

            var edits = EditDistance(typed, meant);
            if (edits <= allowedEdits)
            {
                nearest = candidate;

                // A later candidate must be nearer still.
                allowedEdits = edits - 1;
            }
        }
        return nearest;
    }

    /// <summary>Case and underscores do not count as mistakes.</summary>
    private static string WithoutStyle(string name) => name.Replace("_", "").ToLowerInvariant();

    /// <summary>Edit distance, in which swapping two neighbours is one edit.</summary>
    private static int EditDistance(string a, string b)
    {
        // edits[i, j] turns the first i letters of a into the first j of b.
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
            edits[i, 0] = i;
        for (var j = 0; j <= b.Length; j++)
            edits[0, j] = j;

        for (var i = 1; i <= a.Length; i++)
        {
            for (var j = 1; j <= b.Length; j++)
            {
                var byDeleting = edits[i - 1, j] + 1;
                var byInserting = edits[i, j - 1] + 1;
                var byReplacing = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                var fewest = Math.Min(byReplacing, Math.Min(byDeleting, byInserting));

                var areSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                edits[i, j] = areSwapped ? Math.Min(fewest, edits[i - 2, j - 2] + 1) : fewest;
            }
        }
        return edits[a.Length, b.Length];
    }
}
