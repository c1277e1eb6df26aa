namespace Calendaring.Ics.Syntax;

/// <summary>
/// Why an event cannot be read. It waits in the event until a calendar asks for its times.
/// </summary>
internal sealed class BrokenPropertyException(string property, string cause) : Exception(cause)
{
    /// <summary>The name of the property at fault.</summary>
    public string Property => property;
}
