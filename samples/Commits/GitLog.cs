using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Commits;

internal static class GitLog
{
    /// <summary>The commits of every branch, newest first.</summary>
    /// <exception cref="IOException">Git is missing, or cannot read the folder.</exception>
    public static async Task<List<Commit>> ReadAsync(string repository)
    {
        var start = new ProcessStartInfo(
            "git",
            [
                "-C",
                repository,
                "log",
                "--all",
                "-z",
                "--encoding=UTF-8",
                "--no-show-signature",
                "--format=%h%n%at%n%aN%n%s",
            ]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        try
        {
            using var git = Process.Start(start)!;
            var (output, errors) = (
                git.StandardOutput.ReadToEndAsync(),
                git.StandardError.ReadToEndAsync()
            );
            await git.WaitForExitAsync();
            return git.ExitCode == 0
                ?
                [
                    .. (await output)
                        .Split('\0', StringSplitOptions.RemoveEmptyEntries)
                        .Select(Parse),
                ]
                : throw new IOException($"git cannot read '{repository}': {(await errors).Trim()}");
        }
        catch (Win32Exception fault)
        {
            throw new IOException("git is not installed, or not on the PATH.", fault);
        }
    }

    /// <summary>
    /// Old histories hold dates that git itself cannot print. Those commits go to 1970, as git's
    /// do.
    /// </summary>
    private static Commit Parse(string entry)
    {
        var fields = entry.Split('\n', 4);
        var isDate =
            long.TryParse(fields[1], CultureInfo.InvariantCulture, out var seconds)
            && seconds is >= 0 and < 100_000_000_000;
        return new(
            fields[0],
            DateTimeOffset.FromUnixTimeSeconds(isDate ? seconds : 0),
            fields[2],
            fields[3]
        );
    }
}
