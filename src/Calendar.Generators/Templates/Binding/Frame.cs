using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// The template, include or function call that is being bound. Each call site gets its own, with
/// its own argument types.
/// </summary>
/// <param name="key">The chain of call sites, which is the same in every pass.</param>
/// <param name="parent">The caller; null for the template itself.</param>
/// <param name="file">The file that the statements are in.</param>
internal sealed class Frame(string key, Frame? parent, NamedFile file)
{
    public string Key => key;

    public Frame? Parent => parent;

    public NamedFile File => file;

    /// <summary>Null for a template or an include.</summary>
    public ScriptFunction? Function { get; init; }

    /// <summary>The C# function.</summary>
    public string Name { get; init; } = "";

    /// <summary>What <c>$0</c> and onwards are.</summary>
    public IReadOnlyList<BoundExpression> Arguments { get; init; } = [];

    /// <summary>Holds the type that a function gives.</summary>
    public Variable? Result { get; init; }

    /// <summary>
    /// For an include whose output is a value, the variable that marks where its output starts.
    /// </summary>
    public string? CaptureStart { get; init; }

    /// <summary>The variables to declare in the C# function.</summary>
    public List<Variable> Variables { get; } = [];

    /// <summary>
    /// Items of open loops that belong to this frame's own scope, innermost last.
    /// </summary>
    public List<LoopName> Loops { get; } = [];

    /// <summary>
    /// What a <c>break</c> or <c>ret</c> would have to leave, innermost last: true for a loop,
    /// false for a capture.
    /// </summary>
    public List<bool> Enclosing { get; } = [];

    /// <summary>What is surely assigned at each way out.</summary>
    public List<Flow> Exits { get; } = [];

    /// <summary>
    /// As in Scriban, only a function with a parameter list has variables of its own, besides those
    /// with a <c>$</c>.
    /// </summary>
    public bool HasOwnScope => Function is { HasParameters: true };

    /// <summary>This frame and its callers.</summary>
    public IEnumerable<Frame> Chain => parent is null ? [this] : parent.Chain.Prepend(this);

    /// <summary>
    /// The functions whose variables are in sight, nearest first. A named function hides those of
    /// its callers.
    /// </summary>
    public IEnumerable<Frame> VisibleScopes
    {
        get
        {
            foreach (var frame in Chain.Where(frame => frame.Function is not null))
            {
                if (frame.HasOwnScope)
                    yield return frame;
                if (!frame.Function!.IsAnonymous)
                    yield break;
            }
        }
    }
}

/// <summary>A file, and its name from the project's folder.</summary>
internal sealed record NamedFile(string Name, SourceFile Source);

/// <summary>
/// A loop's item; or <c>for</c> or <c>while</c>, which have members and no value.
/// </summary>
internal sealed record LoopName(
    string Name,
    BoundExpression? Value,
    IReadOnlyDictionary<string, BoundExpression>? Members = null
);
