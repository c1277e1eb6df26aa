using Calendaring;
using Feed;

if (args.Any(arg => arg is "-h" or "--help"))
{
    Console.WriteLine(CommandLine.Usage);
    return 0;
}

var commandLine = new CommandLine(args);
if (commandLine.FindMistake() is { } mistake)
{
    Console.Error.WriteLine($"{mistake}\n{CommandLine.Usage}");
    return 2;
}

try
{
    await WritePageAsync(commandLine);
    return 0;
}
catch (Exception fault) when (IsCausedByInput(fault))
{
    // The name of a C# parameter means nothing on the command line.
    var message = fault.Message.Split(" (Parameter '")[0];
    Console.Error.WriteLine(message);
    return 1;
}

static async Task WritePageAsync(CommandLine commandLine)
{
    var path = commandLine.Out ?? "feed.html";
    if (Path.GetFullPath(path) == Path.GetFullPath(commandLine.FeedPath))
    {
        throw new ArgumentException(
            $"The page would overwrite the feed '{path}'. Give --out another name."
        );
    }

    await using var file = File.OpenRead(commandLine.FeedPath);
    var feed = await IcsFeed.ReadAsync(file);
    foreach (var warning in feed.Warnings)
        Console.Error.WriteLine(warning);

    var calendar = feed.ToCalendar()
        .InZone(commandLine.Zone ?? feed.Zone?.Id ?? "UTC")
        .InCulture(commandLine.Culture ?? "en-GB")
        .SkipBadRecords((_, fault) => Console.Error.WriteLine($"Left out: {fault.Message}"));

    var page = new FeedPage(calendar, feed.Name);
    var date = commandLine.ParseDate() ?? page.NearestDayWithEvent();
    await File.WriteAllTextAsync(path, page.Render(commandLine.View ?? "month", date));
    Console.WriteLine($"Wrote {path} from {feed.Events.Count} events");
}

static bool IsCausedByInput(Exception fault) =>
    fault
        is IOException
            or UnauthorizedAccessException
            or ArgumentException
            or FormatException
            or CalendarLimitException;
