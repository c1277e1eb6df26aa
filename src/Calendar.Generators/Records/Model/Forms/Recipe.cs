using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model.Forms;

/// <summary>
/// C# that makes a value. Its types are kept apart from the rest, so that they can be shortened.
/// </summary>
internal abstract record Recipe
{
    /// <summary>C# that is written as it is.</summary>
    public sealed record Verbatim(string Code) : Recipe;

    /// <summary>C# around the name of a type, as in <c>typeof(Visit)</c>.</summary>
    public sealed record AroundType(string Before, string Type, string After) : Recipe;

    /// <summary>A call of a constructor, and the members that its initializer sets.</summary>
    public sealed record New(
        string Type,
        EquatableArray<Part> Arguments = default,
        EquatableArray<Part> Members = default
    ) : Recipe;

    /// <summary>An argument or a member. An argument with no name goes by its position.</summary>
    public sealed record Part(string? Name, Recipe Value);
}
