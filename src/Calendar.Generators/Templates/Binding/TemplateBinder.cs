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
        if (input.Library.Open(method.Path, method.Location, problems) is not { } file)
            return new BindingResult(Template: null, problems);

        var lacksEventTemplate =
            method.EventPath is { } eventPath
            && input.Library.Open(eventPath, method.Location, problems) is null;
        if (lacksEventTemplate)
            return new BindingResult(Template: null, problems);

        return BindUntilSettled(input, file);
    }

    private static BindingResult BindUntilSettled(BindingInput input, NamedFile file)
    {
        var method = input.Method;
        var names = new NameTable(method.DeclaredNames);
        var variables = new VariableTable(names);
        var nodeIds = new NodeIds();
        var problems = new List<Problem>();
        var usesEventTemplate = false;

        for (var pass = 0; pass < MaxPasses; pass++)
        {
            problems.Clear();
            variables.StartPass();
            var binder = new Binder(input, file, names, variables, nodeIds, problems);
            var main = binder.BindTemplate();
            usesEventTemplate |= binder.Includes.UsesEventTemplate;

            if (variables.HasWidened)
                continue;
            if (problems.Exists(problem => problem.IsError))
                return new BindingResult(Template: null, problems);
            if (variables.MakeUntypedNull())
                continue;

            if (method.EventPath is not null && !usesEventTemplate)
                return new BindingResult(Template: null, [.. problems, UnusedEvent(method)]);
            return new BindingResult(new BoundTemplate(main, names), problems);
        }

        problems.Add(
            Problem.Of(Rules.NotCompiled, method.Location, "variables whose types never settle")
        );
        return new BindingResult(Template: null, problems);
    }

    private static Problem UnusedEvent(TemplateMethod method) =>
        method.Wrong(
            "Event replaces part of a built-in view, and this template has none. Remove it"
        );
}
