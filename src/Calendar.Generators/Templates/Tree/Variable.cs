using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>
/// A template's variable. It lasts from one binding pass to the next, and its type only widens.
/// </summary>
/// <param name="name">The name in C#.</param>
/// <param name="scope">The scope of that name in the <see cref="NameTable"/>.</param>
internal sealed class Variable(string name, string scope)
{
    public string Name => name;

    public string Scope => scope;

    public TemplateType Type { get; set; } = TemplateType.Unknown;

    /// <summary>A read of it, with the type that it has so far.</summary>
    public BoundName Value => new(Name, Type);

    /// <summary>
    /// The name of a flag that says whether it has a value; null if every read comes after an
    /// assignment.
    /// </summary>
    public string? Flag { get; set; }

    /// <summary>The last pass that has met an assignment to it.</summary>
    public int AssignedInPass { get; set; }

    /// <summary>
    /// The outermost loops that assign it, in which an earlier line may see a later line's value.
    /// </summary>
    public HashSet<string> AssignedInLoops { get; } = [];
}
