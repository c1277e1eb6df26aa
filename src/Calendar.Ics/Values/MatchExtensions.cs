using System.Globalization;
using System.Text.RegularExpressions;

namespace Calendaring.Ics.Values;

/// <summary>Reads the parts of a value that a pattern has matched.</summary>
internal static class MatchExtensions
{
    /// <summary>The digits that a group captured; zero if the value lacks that part.</summary>
    public static int NumberOrZero(this Match match, string groupName)
    {
        var group = match.Groups[groupName];
        return group.Success ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }
}
