using Calendaring;
using NodaTime.Text;

const string Usage = """
    Usage: Feed FILE.ics [--view month|week|day|agenda|year] [--date 2026-06-09] [--zone Europe/Berlin] [--culture de-DE] [--out feed.html]
    Writes a feed as a standalone page. It opens on today, or on the nearest day with an event.
    """;
string[] names = ["--view", "--date", "--zone", "--culture", "--out"];
if (args.Any(arg => arg is "-h" or "--help"))
{
    Console.WriteLine(Usage);
    return 0;
}
var mistake = args is []
    ? "Name a feed."
    : args[1..]
        .Chunk(2)
        .Select(pair =>
            !names.Contains(pair[0]) ? $"There is no option '{pair[0]}'."
            : pair.Length == 1 ? $"{pair[0]} needs a value."
            : null
        )
        .FirstOrDefault(text => text is not null);
if (mistake is not null)
{
    Console.Error.WriteLine($"{mistake}\n{Usage}");
    return 2;
}
string? Option(string name) => args[1..].Chunk(2).LastOrDefault(pair => pair[0] == name)?[1];

try
{
    var path = Option("--out") ?? "feed.html";
    if (Path.GetFullPath(path) == Path.GetFullPath(args[0]))
        throw new ArgumentException(
            $"The page would overwrite the feed '{path}'. Give --out another name."
        );

    await using var file = File.OpenRead(args[0]);
    var feed = await IcsFeed.ReadAsync(file);
    var calendar = feed.ToCalendar()
        .InZone(Option("--zone") ?? feed.Zone?.Id ?? "UTC")
        .InCulture(Option("--culture") ?? "en-GB")
        .SkipBadRecords((_, fault) => Console.Error.WriteLine($"Left out: {fault.Message}"));

    var date =
        Option("--date") is not { } given ? NearestEvent(calendar)
        : LocalDatePattern.Iso.Parse(given) is { Success: true } parsed ? parsed.Value
        : throw new ArgumentException($"'{given}' is no date such as 2026-06-09.");
    var page = Option("--view") switch
    {
        null or "month" => calendar.Month(date.Year, date.Month).ToHtmlPage(feed.Name),
        "week" => calendar.Week(date, new() { FitHours = true }).ToHtmlPage(feed.Name),
        "day" => calendar.Day(date, new() { FitHours = true }).ToHtmlPage(feed.Name),
        "agenda" => calendar.Agenda(date, date.PlusDays(30)).ToHtmlPage(feed.Name),
        "year" => calendar
            .Months(date.Year, 1, 12, options: new() { MaxRows = 2, ShowAdjacentMonths = false })
            .ToHtmlPage(feed.Name),
        var other => throw new ArgumentException($"There is no view '{other}'.\n{Usage}"),
    };
    await File.WriteAllTextAsync(path, page);
    Console.WriteLine($"Wrote {path} from {feed.Events.Count} events");
    return 0;
}
catch (Exception fault)
    when (fault
            is IOException
                or UnauthorizedAccessException
                or ArgumentException
                or FormatException
                or CalendarLimitException
    )
{
    Console.Error.WriteLine(fault.Message.Split(" (Parameter '")[0]);
    return 1;
}

static NodaTime.LocalDate NearestEvent(EventCalendar<IcsEvent> calendar)
{
    var today = calendar.Today;
    for (var days = 1; days < 40_000; days *= 4)
    {
        if (
            calendar
                .Between(today.PlusDays(1 - days), today.PlusDays(days - 1))
                .MinBy(found => Math.Abs(NodaTime.Period.DaysBetween(today, found.FirstDate))) is
            { } nearest
        )
            return days == 1 ? today : nearest.FirstDate;
    }
    return today;
}
