using System.Collections.Frozen;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Functions under one name, such as <c>string</c>. In a loaded template, the name is a value.
/// </summary>
internal sealed class FunctionGroup(string name, FrozenDictionary<string, object?> members)
{
    public string Name => name;

    public FrozenDictionary<string, object?> Members => members;

    /// <summary>Each function as a template calls it, such as "string.upcase".</summary>
    public IEnumerable<string> FullNames => members.Keys.Select(member => $"{name}.{member}");
}
