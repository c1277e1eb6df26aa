using System.Text.RegularExpressions;
using Calendaring.Ics.Values;
using Ical.Net;
using Ical.Net.Serialization;

namespace Calendaring.Ics.Syntax;

/// <summary>
/// Splits a line into its parameters and values, and undoes the escapes. Ical.Net does that for all
/// but the plainest lines.
/// </summary>
internal static partial class PropertyParser
{
    private const int MaxAttempts = 3;

    /// <summary>Null if the line is not valid.</summary>
    public static Property? Parse(ContentLine line)
    {
        var name = line.Name;
        var rest = IcsText.Printable(line.Rest);
        try
        {
            return ParsePlainText(name, rest) ?? ParsePlainTime(name, rest) ?? ParseAny(name, rest);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // Ical.Net throws many kinds.
            return null;
        }
    }

    private static bool IsList(string name) => name == "CATEGORIES";

    /// <summary>
    /// With no parameter, escape or list there is nothing to parse, and most lines are so.
    /// </summary>
    private static Property? ParsePlainText(string name, string rest)
    {
        var isPlain = rest[0] == ':' && !rest.Contains('\\') && !IsList(name);
        return isPlain ? new Property(name, [rest[1..]]) : null;
    }

    /// <summary>
    /// Nearly every event has two such lines, and Ical.Net takes 15 kB of memory for each.
    /// </summary>
    private static Property? ParsePlainTime(string name, string rest)
    {
        if (PlainTime().Match(rest) is not { Success: true, Groups: [_, var zone, var time] })
            return null;

        return zone.Success
            ? new Property(name, [time.Value]) { ZoneId = zone.Value }
            : new Property(name, [time.Value]) { IsDate = true };
    }

    [GeneratedRegex(@"^;(?:TZID=(?<zone>[A-Za-z0-9/_+-]+)|VALUE=DATE):(?<time>[0-9T]+)\z")]
    private static partial Regex PlainTime();

    private static Property ParseAny(string name, string rest)
    {
        // Under a name that it does not know, Ical.Net leaves dates and rules as text, and looks up
        // no zone.
        var alias = IsList(name) ? name : "X-TEXT";
        var parsed = Deserialize($"BEGIN:X\n{alias}{rest}\nEND:X");

        var values = parsed.Values.OfType<string>().ToArray();
        var zoneId = Parameter(parsed, "TZID");
        if (zoneId is ['(', ..] && values is [var value])
        {
            // Outlook leaves the quotes off names such as "(UTC+02:00) Athens", whose colon then
            // ends the parameter.
            var lastColon = value.LastIndexOf(':');
            if (lastColon > 0)
            {
                zoneId = $"{zoneId}:{value[..lastColon]}";
                values = [value[(lastColon + 1)..]];
            }
        }

        return new Property(name, values)
        {
            ZoneId = string.IsNullOrWhiteSpace(zoneId) ? null : zoneId.Trim(),
            IsDate = EqualsIgnoreCase(Parameter(parsed, "VALUE"), "DATE"),
            IsThisAndFuture = EqualsIgnoreCase(Parameter(parsed, "RANGE"), "THISANDFUTURE"),
        };
    }

    private static ICalendarProperty Deserialize(string component, int attempt = 1)
    {
        try
        {
            var components = SimpleDeserializer.Default.Deserialize(new StringReader(component));
            return components.First().Properties.First();
        }
        catch (RegexMatchTimeoutException) when (attempt < MaxAttempts)
        {
            // Its patterns time out by the wall clock, so a pause on a busy machine can fail a good
            // line.
            return Deserialize(component, attempt + 1);
        }
    }

    /// <summary>The first parameter of that name, commas and all; null if there is none.</summary>
    private static string? Parameter(ICalendarProperty property, string name)
    {
        var parameter = property.Parameters.FirstOrDefault(one => EqualsIgnoreCase(one.Name, name));
        return parameter is null ? null : string.Join(',', parameter.Values);
    }

    private static bool EqualsIgnoreCase(string? text, string keyword) =>
        keyword.Equals(text, StringComparison.OrdinalIgnoreCase);
}
