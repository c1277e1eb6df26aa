using Calendaring;
using Commits;

if (args is ["-h" or "--help"] or { Length: 0 or > 2 })
{
    Console.Error.WriteLine(
        "Usage: Commits REPOSITORY [ZONE]\nWrites a git repository's last year as a heat map, and its last months, to commits.html."
    );
    return 2;
}

try
{
    var commits = await GitLog.ReadAsync(args[0]);
    var calendar = commits
        .ToCalendar()
        .InZone(args.ElementAtOrDefault(1) ?? "UTC")
        .InCulture("en-GB");

    // The three months that end with the newest commit.
    var newest =
        commits.Count > 0
            ? NodaTime
                .Instant.FromDateTimeOffset(commits.Max(commit => commit.When))
                .InZone(calendar.Zone)
                .Date
            : calendar.Today;
    var first = newest.PlusMonths(-2);
    var months = calendar.Months(
        first.Year,
        first.Month,
        3,
        options: new() { MaxRows = 4, ShowAdjacentMonths = false }
    );

    var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(args[0])));
    File.WriteAllText(
        "commits.html",
        Pages.History(
            months,
            name,
            calendar.Heatmap(newest.PlusDays(-364), newest, new() { ShowMainLabel = false }).ToSvg()
        )
    );
    Console.WriteLine($"Wrote commits.html from {commits.Count} commits");
    return 0;
}
catch (Exception fault) when (fault is IOException or ArgumentException)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
