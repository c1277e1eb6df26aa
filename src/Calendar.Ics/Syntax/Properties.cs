using System.Text.RegularExpressions;
using Ical.Net;
using Ical.Net.Serialization;

namespace Calendaring;

/// <summary>
/// A component's properties. Ical.Net splits each line into its parameters and values, and undoes
/// the escapes. Empty ones are left out.
/// </summary>
internal sealed partial class Properties
{
    private readonly List<Property> all = [];

    public Properties(IEnumerable<(string Name, string Text)> lines)
    {
        foreach (var (name, text) in lines)
        {
            try
            {
                if (
                    Parse(name, text) is { } property
                    && !property.Values.All(string.IsNullOrWhiteSpace)
                )
                    all.Add(property);
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                // Ical.Net throws many kinds. The stamps only break ties, so they may be junk.
                if (name is not ("DTSTAMP" or "LAST-MODIFIED"))
                    Fault ??= new(
                        name,
                        $"'{IcsValues.Short(IcsValues.Printable(name + text))}' is not a valid line."
                    );
            }
        }
    }

    /// <summary>The first line that could not be parsed.</summary>
    public BrokenPropertyException? Fault { get; }

    public IEnumerable<Property> All(string name) => all.Where(property => property.Name == name);

    public Property? First(string name) => all.Find(property => property.Name == name);

    public string? Text(string name) => First(name)?.Value;

    private static Property? Parse(string name, string text)
    {
        // With no parameter, escape or list there is nothing to parse, and most lines are so.
        text = IcsValues.Printable(text);
        if (text[0] == ':' && !text.Contains('\\') && name != "CATEGORIES")
            return new(name, [text[1..]], null, IsDate: false, null);

        if (PlainTime().Match(text) is { Success: true, Groups: [_, var id, var time] })
            return new(name, [time.Value], id.Success ? id.Value : null, IsDate: !id.Success, null);

        // Under a name that it does not know, Ical.Net leaves dates and rules as text, and looks up
        // no zone.
        var parsed = Deserialize(
            $"BEGIN:X\n{(name == "CATEGORIES" ? name : "X-TEXT")}{text}\nEND:X"
        );
        string? Parameter(string key) =>
            parsed.Parameters.FirstOrDefault(given =>
                key.Equals(given.Name, StringComparison.OrdinalIgnoreCase)
            )
                is { } found
                ? string.Join(',', found.Values)
                : null;
        var (values, zone) = (parsed.Values.OfType<string>().ToArray(), Parameter("TZID"));

        // Outlook leaves the quotes off names such as "(UTC+02:00) Athens", whose colon then ends
        // the parameter.
        if (
            zone is not null
            && values is [var value]
            && zone.StartsWith('(')
            && value.LastIndexOf(':') is > 0 and var colon
        )
            (zone, values) = ($"{zone}:{value[..colon]}", [value[(colon + 1)..]]);
        return new(
            name,
            values,
            string.IsNullOrWhiteSpace(zone) ? null : zone.Trim(),
            "DATE".Equals(Parameter("VALUE"), StringComparison.OrdinalIgnoreCase),
            Parameter("RANGE")
        );
    }

    /// <summary>
    /// Nearly every event has two such lines, and Ical.Net takes 15 kB of memory for each.
    /// </summary>
    [GeneratedRegex(@"^;(?:TZID=([A-Za-z0-9/_+-]+)|VALUE=DATE):([0-9T]+)\z")]
    private static partial Regex PlainTime();

    private static ICalendarProperty Deserialize(string text, int attempts = 3)
    {
        try
        {
            return SimpleDeserializer
                .Default.Deserialize(new StringReader(text))
                .First()
                .Properties.First();
        }
        catch (RegexMatchTimeoutException) when (attempts > 1)
        {
            // Its patterns time out by the wall clock, so a pause on a busy machine can fail a good
            // line.
            return Deserialize(text, attempts - 1);
        }
    }
}

internal sealed record Property(
    string Name,
    string[] Values,
    string? ZoneId,
    bool IsDate,
    string? Range
)
{
    public string Value => Values[0];
}
