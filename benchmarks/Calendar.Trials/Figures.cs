using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Calendaring.Trials;

internal static class Figures
{
    public static string Root => Path.GetFullPath("../..", Folder());

    public static double Milliseconds(Action work)
    {
        var started = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    public static double Median(IReadOnlyCollection<double> values) =>
        values.Order().ElementAt(values.Count / 2);

    private static string Folder([CallerFilePath] string path = "") => Path.GetDirectoryName(path)!;
}
