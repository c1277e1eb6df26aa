using System.Diagnostics;

namespace Calendaring.Tests;

/// <summary>The sample, as a process of its own.</summary>
public sealed class HarvestProcess(Process process, string url) : IDisposable
{
    public string Url => url;

    public static string NewFile() =>
        Path.Combine(Directory.CreateTempSubdirectory("harvest").FullName, "harvest.db");

    public static async Task<HarvestProcess> Start(
        string setting,
        string value,
        string url = "http://127.0.0.1:0"
    )
    {
        var arguments = new[]
        {
            Path.Combine(AppContext.BaseDirectory, "Harvest.dll"),
            "--urls",
            url,
            setting,
            value,
        };
        var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments)
            {
                WorkingDirectory = Path.Combine(Root, "samples", "Harvest"),
                RedirectStandardOutput = true,
            }
        )!;
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split("Now listening on: ") is [_, var address])
            {
                _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
                return new(process, address);
            }
        }
        throw new InvalidOperationException("The sample stopped before it listened.");
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
