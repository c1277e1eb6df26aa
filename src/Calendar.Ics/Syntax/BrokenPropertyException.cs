namespace Calendaring.Ics.Syntax;

/// <summary>
/// Why an event cannot be read. It waits in the event until a calendar asks for its times.
/// </summary>
internal sealed class BrokenPropertyException(string property, int position, string cause)
    : Exception(cause)
{
    public BrokenPropertyException(Property property, string cause)
        : this(PropertyNames.TextOf(property.Name), property.Position, cause) { }

    /// <summary>The name of the property at fault.</summary>
    public string Property => property;

    /// <summary>Where its line is in the text.</summary>
    public int Position => position;
}
