using System.Text;

namespace Calendaring.Shared;

/// <summary>How names are spelt in templates, and what a misspelt one was meant to be.</summary>
internal static class Names
{
    /// <summary>
    /// Scriban's rule: <c>EventsThisMonth</c> is <c>events_this_month</c>, and a run of capitals is
    /// one word.
    /// </summary>
    public static string ToSnakeCase(string name)
    {
        var result = new StringBuilder(name.Length + 4);
        for (var i = 0; i < name.Length; i++)
        {
            if (i > 0 && char.IsUpper(name[i]) && !char.IsUpper(name[i - 1]))
                result.Append('_');
            result.Append(char.ToLowerInvariant(name[i]));
        }
        return result.ToString();
    }

    /// <summary>
    /// A sentence, with a space before it, that offers the first of the nearest candidates; empty
    /// when none is near.
    /// </summary>
    public static string DidYouMean(string name, IEnumerable<string> candidates)
    {
        var typed = Plain(name);
        var (best, least) = ((string?)null, Math.Min(4, 2 + typed.Length / 5));
        foreach (var candidate in candidates)
        {
            var plain = Plain(candidate);
            if (
                Math.Abs(plain.Length - typed.Length) < least
                && Distance(typed, plain) is var distance
                && distance < least
            )
                (best, least) = (candidate, distance);
        }
        return best is null ? "" : $" Did you mean '{best}'?";
    }

    private static string Plain(string name) => name.Replace("_", "").ToLowerInvariant();

    /// <summary>Edit distance, in which swapping two neighbours is one edit.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }
}
