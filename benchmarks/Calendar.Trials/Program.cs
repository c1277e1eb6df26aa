using Calendaring.Trials;
using Calendaring.Trials.Blazor;

switch (args)
{
    case ["generator"]:
        GeneratorTrial.Run();
        return 0;
    case ["sample"]:
        await SampleTrial.RunAsync();
        return 0;
    case ["browser"]:
        await BrowserTrial.RunAsync();
        return 0;
    case ["feed"]:
        FeedTrial.Run();
        return 0;
    case ["blazor"]:
        await BlazorTrial.RunAsync();
        return 0;
    case ["touching"] or ["touching", _]:
        TouchingTrial.Run(postgres: args.ElementAtOrDefault(1));
        return 0;
    case ["live"] or ["live", _]:
        await LiveTrial.RunAsync(postgres: args.ElementAtOrDefault(1));
        return 0;
    default:
        Console.Error.WriteLine(
            "Usage: Calendar.Trials generator|sample|browser|blazor|feed|touching [POSTGRES]|live [POSTGRES]"
        );
        return 2;
}
