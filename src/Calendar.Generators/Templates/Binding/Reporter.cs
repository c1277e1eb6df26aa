using System.Globalization;
using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Shared;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// Reports problems in the file that is being bound. Each report gives an unknown value, which fits
/// everywhere, so that one mistake makes one message.
/// </summary>
internal sealed class Reporter(TemplateMethod method, Cursor cursor, List<Problem> problems)
{
    public ICollection<Problem> Problems => problems;

    private NamedFile File => cursor.Frame.File;

    /// <summary>
    /// A built-in template has no file to point at, so its problems are the method's.
    /// </summary>
    public Location? Locate(ScriptNode node) =>
        File.IsBuiltIn ? method.Location : File.Source.Locate(node.Span);

    public BoundUnknown UnknownName(ScriptNode node, string message) =>
        Add(Rules.UnknownName, node, message);

    /// <summary>Ends the message by offering the name that was meant, if there is one.</summary>
    public BoundUnknown UnknownName(
        ScriptNode node,
        string message,
        (string Typed, string? Meant) name
    ) => Misspelt(Rules.UnknownName, node, name, message + Names.Offer(name.Meant));

    public BoundUnknown BadCall(ScriptNode node, string message) =>
        Add(Rules.BadCall, node, message);

    public BoundUnknown WrongValue(ScriptNode node, string message) =>
        Add(Rules.WrongValue, node, message);

    /// <summary>Reports what only a loaded template can do.</summary>
    /// <param name="node">Where it is.</param>
    /// <param name="what">Completes "A compiled template cannot use".</param>
    public BoundUnknown NotCompiled(ScriptNode node, string what) =>
        Add(Rules.NotCompiled, node, what);

    public BoundUnknown Add(
        DiagnosticDescriptor rule,
        ScriptNode node,
        params string[] arguments
    ) => Add(Problem.Of(rule, Locate(node), arguments));

    /// <summary>Reports a name within the node, which a code fix can correct.</summary>
    public BoundUnknown Misspelt(
        DiagnosticDescriptor rule,
        ScriptNode node,
        (string Typed, string? Meant) name,
        params string[] arguments
    ) => Add(Problem.Of(rule, Locate(node), arguments).Correcting(name.Typed, name.Meant));

    private BoundUnknown Add(Problem problem)
    {
        if (File.IsBuiltIn)
            BlameMethodOnce(problem);
        else
            problems.Add(problem);
        return Bound.Unknown;
    }

    private void BlameMethodOnce(Problem problem)
    {
        if (problems.Exists(earlier => earlier.Rule == Rules.BadTemplateMethod))
            return;

        var cause = problem.ToDiagnostic().GetMessage(CultureInfo.InvariantCulture);
        var advice =
            $"'{File.Name}' does not fit a {method.View!.Type.Display()} and its extras. {cause} "
            + "Use the view that it is for, and rename any extra that hides a name in it";
        problems.Add(method.Wrong(advice));
    }
}
