using Calendaring.Trials;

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
    default:
        Console.Error.WriteLine("Usage: Calendar.Trials generator|sample|browser");
        return 2;
}
