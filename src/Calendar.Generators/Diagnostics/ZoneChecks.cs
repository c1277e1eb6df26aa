using Calendaring.Shared;

namespace Calendaring.Generators.Diagnostics;

/// <summary>Checks a constant time zone id.</summary>
internal static class ZoneChecks
{
    /// <summary>
    /// The ids of the Noda Time version that the runtime asks for. A test keeps the list equal to
    /// it.
    /// </summary>
    private static readonly Lazy<string[]> KnownIds = new(ReadKnownIds);

    /// <returns>Null if the runtime may know the zone.</returns>
    public static Problem? Check(string id, IOperation place)
    {
        if (KnownIds.Value.Contains(id) || IsFixedOffset(id))
            return null;

        var meant = Names.Nearest(id, KnownIds.Value);
        var advice = meant is null ? " Use one such as 'Europe/Berlin'." : Names.Offer(meant);
        var problem = Problem.Of(Rules.UnknownZone, place.Syntax.GetLocation(), id, advice);
        return problem.Correcting(id, meant);
    }

    private static bool IsFixedOffset(string id) =>
        id.StartsWith("UTC+", StringComparison.Ordinal)
        || id.StartsWith("UTC-", StringComparison.Ordinal);

    private static string[] ReadKnownIds()
    {
        var resource = typeof(ZoneChecks).Assembly.GetManifestResourceStream("ZoneIds.txt");
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
