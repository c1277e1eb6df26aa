using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// Turns Scriban's syntax tree into a typed one. Variables have no declared types, so a new
/// <see cref="Binder"/> goes over the template until no variable's type widens. Only the last
/// pass's tree and problems count.
/// </summary>
internal static class TemplateBinder
{
    private const int MaxPasses = 30;

    public static BindingResult Bind(BindingInput input)
    {
        var method = input.Method;
        var problems = new List<Problem>();
        if (input.Files.Open(method.Path, method.Location, problems) is not { } file)
            return Unopened(problems, FixKeys.View, method.View!.Type.Name);

        foreach (var part in method.Parts)
        {
            if (input.Files.Open(part.Path, part.Location, problems) is null)
                return Unopened(problems, FixKeys.Part, part.Name);
        }

        return BindUntilSettled(input, file);
    }

    /// <summary>Says what the file is for, so that a code fix can start it.</summary>
    private static BindingResult Unopened(List<Problem> problems, string key, string value) =>
        new(Template: null, problems.ConvertAll(problem => problem.With(key, value)));

    private static BindingResult BindUntilSettled(BindingInput input, NamedFile file)
    {
        var method = input.Method;
        var names = new NameTable(method.DeclaredNames);
        var variables = new VariableTable(names);
        var nodeIds = new NodeIds();
        var problems = new List<Problem>();
        var unusedParts = method.Parts.ToList();

        for (var pass = 0; pass < MaxPasses; pass++)
        {
            problems.Clear();
            variables.StartPass();
            var binder = new Binder(input, file, names, variables, nodeIds, problems);
            var main = binder.BindTemplate();
            unusedParts.RemoveAll(binder.Includes.UsedParts.Contains);

            if (variables.HasWidened)
                continue;
            if (problems.Exists(problem => problem.IsError))
                return new BindingResult(Template: null, problems);
            if (variables.MakeUntypedNull())
                continue;

            if (unusedParts is [var unused, ..])
                return new BindingResult(Template: null, [.. problems, Unused(method, unused)]);
            return new BindingResult(new BoundTemplate(main, names), problems);
        }

        problems.Add(
            Problem.Of(Rules.NotCompiled, method.Location, "variables whose types never settle")
        );
        return new BindingResult(Template: null, problems);
    }

    private static Problem Unused(TemplateMethod method, ReplacedPart part) =>
        method.Wrong(
            part,
            $"'{part.Name}' is a part of built-in views, and this template has none. Remove it"
        );
}
