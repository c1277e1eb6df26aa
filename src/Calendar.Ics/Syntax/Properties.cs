using Calendaring.Ics.Values;

namespace Calendaring.Ics.Syntax;

/// <summary>A component's properties, in the file's order. Blank ones are left out.</summary>
internal sealed class Properties
{
    private readonly List<Property> properties = [];

    public Properties(List<ContentLine> lines)
    {
        foreach (var line in lines)
        {
            if (PropertyParser.Parse(line) is not { } property)
                NoteInvalid(line);
            else if (!property.Values.All(string.IsNullOrWhiteSpace))
                properties.Add(property);
        }
    }

    /// <summary>The first line that could not be parsed; null if there is none.</summary>
    public BrokenPropertyException? Fault { get; private set; }

    public IEnumerable<Property> All(string name) =>
        properties.Where(property => property.Name == name);

    public Property? First(string name)
    {
        foreach (var property in properties)
        {
            if (property.Name == name)
                return property;
        }
        return null;
    }

    /// <summary>The value of the first property of that name; null if there is none.</summary>
    public string? Text(string name) => First(name)?.Value;

    private void NoteInvalid(ContentLine line)
    {
        // The stamps only break ties, so they may be junk.
        if (Fault is not null || line.Name is "DTSTAMP" or "LAST-MODIFIED")
            return;

        var excerpt = IcsText.Excerpt(IcsText.Printable(line.ToString()));
        Fault = new BrokenPropertyException(line.Name, $"'{excerpt}' is not a valid line.");
    }
}
