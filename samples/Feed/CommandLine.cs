using NodaTime;
using NodaTime.Text;

namespace Feed;

/// <summary>The feed's path, then options in pairs. An option that is left out is null.</summary>
internal sealed class CommandLine(string[] args)
{
    public const string Usage =
        "Usage: Feed FILE.ics [--view month|week|day|agenda|year] [--date 2026-06-09] "
        + "[--zone Europe/Berlin] [--culture de-DE] [--out feed.html]\n"
        + "Writes a feed as a standalone page. "
        + "It opens on today, or on the nearest day with an event.";

    private static readonly string[] Options = ["--view", "--date", "--zone", "--culture", "--out"];

    public string FeedPath => args[0];

    public string? View => ValueOf("--view");

    public string? Zone => ValueOf("--zone");

    public string? Culture => ValueOf("--culture");

    public string? Out => ValueOf("--out");

    private IEnumerable<string[]> Pairs => args.Skip(1).Chunk(2);

    /// <summary>What is wrong with its form; null if nothing. Ask this first.</summary>
    public string? FindMistake()
    {
        if (args.Length == 0)
            return "Name a feed.";

        foreach (var pair in Pairs)
        {
            var option = pair[0];
            if (!Options.Contains(option))
                return $"There is no option '{option}'.";
            if (pair.Length == 1)
                return $"{option} needs a value.";
        }
        return null;
    }

    /// <exception cref="ArgumentException">The value of --date is no date.</exception>
    public LocalDate? ParseDate()
    {
        if (ValueOf("--date") is not { } text)
            return null;

        var parsed = LocalDatePattern.Iso.Parse(text);
        if (!parsed.Success)
            throw new ArgumentException($"'{text}' is no date such as 2026-06-09.");
        return parsed.Value;
    }

    /// <summary>If an option is given twice, the last counts.</summary>
    private string? ValueOf(string option) => Pairs.LastOrDefault(pair => pair[0] == option)?[1];
}
