using Calendaring;
using Commits;
using NodaTime;

const string Usage = """
    Usage: Commits REPOSITORY [ZONE]
    Writes a git repository's last year as a heat map, and its last months, to commits.html.
    """;

if (args.Length is 0 or > 2 || args is ["-h" or "--help"])
{
    Console.Error.WriteLine(Usage);
    return 2;
}

var repository = args[0];
var zone = args.ElementAtOrDefault(1) ?? "UTC";

try
{
    var commits = await GitLog.ReadAsync(repository);
    var calendar = commits.ToCalendar().InZone(zone).InCulture("en-GB");
    var lastDay = commits.Count > 0 ? DateOfNewest(commits, calendar.Zone) : calendar.Today;

    var months = ThreeMonthsUpTo(lastDay, calendar);
    var heatmap = YearUpTo(lastDay, calendar);
    var page = Pages.History(months, FolderName(repository), heatmap.ToSvg());

    File.WriteAllText("commits.html", page);
    Console.WriteLine($"Wrote commits.html from {commits.Count} commits");
    return 0;
}
catch (Exception fault) when (fault is IOException or ArgumentException)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}

static LocalDate DateOfNewest(List<Commit> commits, DateTimeZone zone)
{
    var newest = commits.Max(commit => commit.When);
    return Instant.FromDateTimeOffset(newest).InZone(zone).Date;
}

static MonthsView<Commit> ThreeMonthsUpTo(LocalDate lastDay, EventCalendar<Commit> calendar)
{
    const int Count = 3;
    var first = lastDay.PlusMonths(1 - Count);
    var options = new MonthOptions { MaxRows = 4, ShowAdjacentMonths = false };
    return calendar.Months(first.Year, first.Month, Count, options: options);
}

static HeatmapView<Commit> YearUpTo(LocalDate lastDay, EventCalendar<Commit> calendar)
{
    const int Days = 365;
    var firstDay = lastDay.PlusDays(1 - Days);
    return calendar.Heatmap(firstDay, lastDay, new HeatmapOptions { ShowMainLabel = false });
}

static string FolderName(string path)
{
    var fullPath = Path.GetFullPath(path);
    return Path.GetFileName(Path.TrimEndingDirectorySeparator(fullPath));
}
