using System.Diagnostics;

namespace Calendaring.Tests;

/// <summary>A web sample, as a process of its own. It is built with the project that starts it.</summary>
public sealed class SampleProcess(Process process, string url) : IDisposable
{
    public const string AnyPort = "http://127.0.0.1:0";

    public string Url => url;

    /// <summary>A path for a SQLite database.</summary>
    public static string NewFile() =>
        Path.Combine(Directory.CreateTempSubdirectory("sample").FullName, "sample.db");

    /// <param name="name">The sample's folder.</param>
    /// <param name="settings">Its command line.</param>
    /// <param name="url">Where it listens.</param>
    public static Task<SampleProcess> Start(string name, string[] settings, string url = AnyPort)
    {
        var folder = Path.Combine(Root, "samples", name);
        var framework = new DirectoryInfo(AppContext.BaseDirectory);
        var built = Path.Combine(folder, "bin", framework.Parent!.Name, framework.Name);
        return Run(folder, [Path.Combine(built, $"{name}.dll"), "--urls", url, .. settings]);
    }

    /// <summary>Starts a sample from the folder that it was published to.</summary>
    public static Task<SampleProcess> StartPublished(string name, string folder) =>
        Run(folder, [$"{name}.dll", "--urls", AnyPort]);

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private static async Task<SampleProcess> Run(string folder, string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        var process = Process.Start(start)!;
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
}
