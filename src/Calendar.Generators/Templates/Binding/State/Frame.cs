using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.State;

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

    /// <summary>The name of the C# function.</summary>
    public string Name { get; init; } = "";

    /// <summary>The parameters of the C# function.</summary>
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>What <c>$0</c> and onwards are.</summary>
    public IReadOnlyList<BoundExpression> Arguments { get; init; } = [];

    /// <summary>
    /// For a function with no parameter list, the name that the call gives each of
    /// <see cref="Parameters"/>; null for one given by position.
    /// </summary>
    public List<string?> ArgumentNames { get; init; } = [];

    /// <summary>Whether the body has read an argument by its number.</summary>
    public bool ReadsByPosition { get; set; }

    /// <summary>Whether an include's body has read a named argument through <c>$</c>.</summary>
    public bool ReadsByName { get; set; }

    /// <summary>Holds the type that a function gives.</summary>
    public Variable? Result { get; init; }

    /// <summary>For an include whose output is a value, the mark where its output starts.</summary>
    public BoundName? CaptureStart { get; init; }

    /// <summary>The variables to declare in the C# function.</summary>
    public List<Variable> Variables { get; } = [];

    /// <summary>The names that open loops have put in this frame's scope, innermost last.</summary>
    public List<LoopName> LoopNames { get; } = [];

    public Stack<Enclosure> Enclosures { get; } = new();

    /// <summary>What is surely assigned at each way out.</summary>
    public List<Flow> Exits { get; } = [];

    /// <summary>This frame and its callers, nearest first.</summary>
    public IEnumerable<Frame> Chain => parent is null ? [this] : parent.Chain.Prepend(this);

    /// <summary>
    /// The functions whose variables are in sight, nearest first. As in Scriban, only a function
    /// with a parameter list has variables of its own, and a named one hides those of its callers.
    /// </summary>
    public IEnumerable<Frame> VisibleFunctions
    {
        get
        {
            foreach (var frame in Chain)
            {
                if (frame.Function is not { } function)
                    continue;
                if (function.HasParameters)
                    yield return frame;
                if (!function.IsAnonymous)
                    yield break;
            }
        }
    }
}
