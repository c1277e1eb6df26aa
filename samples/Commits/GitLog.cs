using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Commits;

/// <summary>Reads a repository's history by running git.</summary>
internal static class GitLog
{
    /// <summary>A line each for the hash, the Unix time, the author and the subject.</summary>
    private const string Format = "%h%n%at%n%aN%n%s";

    /// <summary>A Unix time in the year 5138. No real commit is later.</summary>
    private const long TooLate = 100_000_000_000;

    /// <summary>The commits of every branch, newest first.</summary>
    /// <exception cref="IOException">Git is missing, or cannot read the folder.</exception>
    public static async Task<List<Commit>> ReadAsync(string repository)
    {
        using var git = StartLog(repository);

        // Both are read at once, or git could wait for ever on a full pipe.
        var readOutput = git.StandardOutput.ReadToEndAsync();
        var readErrors = git.StandardError.ReadToEndAsync();
        await git.WaitForExitAsync();

        if (git.ExitCode != 0)
        {
            var errors = await readErrors;
            throw new IOException($"git cannot read '{repository}': {errors.Trim()}");
        }

        var output = await readOutput;
        var entries = output.Split('\0', StringSplitOptions.RemoveEmptyEntries);
        return [.. entries.Select(ParseCommit)];
    }

    private static Process StartLog(string repository)
    {
        string[] arguments =
        [
            "-C",
            repository,
            "log",
            "--all",
            "-z",
            "--encoding=UTF-8",
            "--no-show-signature",
            $"--format={Format}",
        ];
        var start = new ProcessStartInfo("git", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception fault)
        {
            throw new IOException("git is not installed, or not on the PATH.", fault);
        }
    }

    private static Commit ParseCommit(string entry)
    {
        var lines = entry.Split('\n', count: 4);
        return new Commit(
            Hash: lines[0],
            When: ParseTime(lines[1]),
            Author: lines[2],
            Subject: lines[3]
        );
    }

    /// <summary>
    /// Old histories hold dates that git itself cannot print. Those commits go to 1970, as git's
    /// do.
    /// </summary>
    private static DateTimeOffset ParseTime(string text)
    {
        var isNumber = long.TryParse(text, CultureInfo.InvariantCulture, out var seconds);
        var isSound = isNumber && seconds is >= 0 and < TooLate;
        return isSound ? DateTimeOffset.FromUnixTimeSeconds(seconds) : DateTimeOffset.UnixEpoch;
    }
}
