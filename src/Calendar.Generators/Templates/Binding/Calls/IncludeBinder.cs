using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>Binds <c>include</c>, and the file that it names.</summary>
internal sealed class IncludeBinder(
    Binder binder,
    TemplateMethod method,
    OpenedFiles files,
    Cursor cursor,
    NameTable names,
    Reporter report
)
{
    /// <summary>The method's parts that have stood in for built-in ones.</summary>
    public HashSet<ReplacedPart> UsedParts { get; } = [];

    /// <param name="call">The include.</param>
    /// <param name="isValue">Whether its output is captured and given back, not written.</param>
    public BoundExpression Bind(Call call, bool isValue)
    {
        if (
            call.Arguments
            is not [{ Name: null, Node: ScriptLiteral { Value: string written } }, ..]
        )
            return report.NotCompiled(call.Node, "an include whose file name is not a constant");

        var path = Resolve(written);
        if (FindCircle(path) is { } circle)
            return report.Add(Rules.CircularInclude, call.Node, path, circle);

        var arguments = call.Arguments.Skip(1).ToList();
        var values = arguments.ConvertAll(binder.Calls.BindArgument);
        if (files.Open(path, report.Locate(call.Node), report.Problems) is not { } file)
            return Bound.Unknown;

        var key = cursor.KeyOf(call.Node);
        var parameters = binder.Routines.DeclareParameters(key, values, index =>
            arguments[index].Name is { } name ? "$" + name : null
        );
        var positional = parameters.Where(parameter => parameter.VariableName is null);
        var callee = new Frame(key, cursor.Frame, file)
        {
            Name = names.ForRoutine(cursor.Frame.Key, key, "include_" + StemOf(path)),
            Parameters = parameters,

            // As in Scriban, $0 is the file's name.
            Arguments =
            [
                Bound.Constant(written),
                .. positional.Select(parameter => parameter.Value),
            ],
            CaptureStart = isValue ? DeclareCaptureStart(key) : null,
        };

        binder.Routines.Bind(call.Node, callee, () => BindBody(callee));
        var result = isValue ? TemplateType.Markup : TemplateType.Null;
        return new BoundCall(Target: null, callee.Name, [Bound.Page, .. values], result);
    }

    /// <summary>The file's name without its folder and extension.</summary>
    private static string StemOf(string path) => path.Split('/', ':').Last().Split('.')[0];

    private string Resolve(string written)
    {
        var path = TemplatePaths.Include(cursor.Frame.File.Name, written);
        var partName = TemplateParts.DrawnBy(path);
        if (method.Parts.FirstOrDefault(part => part.Name == partName) is not { } replacement)
            return path;

        // A replacement may wrap the built-in file that it replaces.
        if (cursor.Frame.Chain.Any(caller => caller.File.Name == replacement.Path))
            return path;

        UsedParts.Add(replacement);
        return replacement.Path;
    }

    /// <summary>The includes that lead from the file back to it; null if there are none.</summary>
    private string? FindCircle(string path)
    {
        var circle = cursor
            .Frame.Chain.Where(caller => caller.Function is null)
            .Select(caller => caller.File.Name)
            .Reverse()
            .SkipWhile(name => name != path)
            .ToList();
        return circle.Count == 0 ? null : string.Join(" → ", circle.Append(path));
    }

    private BoundName DeclareCaptureStart(string key) =>
        new(names.ForLocal(key, "start", "capture_start"), TemplateType.Integer);

    private void BindBody(Frame callee)
    {
        if (callee.CaptureStart is not { } start)
        {
            binder.Statements.Bind(callee.File.Body);
            return;
        }

        var outerHtml = cursor.Html;
        cursor.Html = HtmlContext.Start;
        cursor.Add(new BoundDeclare(start.Code, Runtime.BeginCapture()));
        binder.Statements.Bind(callee.File.Body);
        cursor.Html = outerHtml;
    }
}
