using Calendaring.Shared;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Evaluation;

/// <summary>Runs the files of one render: the main one, and those that it includes.</summary>
internal sealed class FileRunner(TemplateInterpreter interpreter, TemplateJob job)
{
    private readonly Dictionary<string, TemplateFile> started = [];

    /// <summary>The includes that have not ended yet, the innermost on top.</summary>
    private readonly Stack<TemplateFile> running = [];

    /// <summary>The files that have run so far, or are running.</summary>
    public IEnumerable<TemplateFile> Started => started.Values;

    private TemplateWriter Page => interpreter.Page;

    public void RunMain() => Run(job.Main);

    /// <summary>Renders another template, and returns its output instead of printing it.</summary>
    /// <param name="caller">The call, whose file the name is relative to.</param>
    /// <param name="arguments">The template's name, and then its arguments.</param>
    public Markup Include(ScriptNode caller, ScriptArray arguments)
    {
        var including = started[caller.Span.FileName];
        var file = Find(including, Page.ToText(arguments[0]));

        var callSite = Page.Enter(file.Name);
        var outputStart = Page.BeginCapture();
        interpreter.PushLocal();
        SetArguments(arguments);
        RunIncluded(file);
        interpreter.PopLocal();
        return Page.Leave(callSite, Page.EndCapture(outputStart));
    }

    private TemplateFile Find(TemplateFile including, string? relativeName)
    {
        if (relativeName is null)
            throw Page.Fault("The name of the template to include is null.");

        var name = TemplatePaths.Include(including.Name, relativeName);
        return ReplacementOf(name) ?? including.Folder.OpenInclude(name, Page.Position);
    }

    /// <summary>The user's file for the part that a built-in file draws; null if none.</summary>
    private TemplateFile? ReplacementOf(string name)
    {
        if (TemplateParts.DrawnBy(name) is not { } part)
            return null;
        if (!job.Parts.TryGetValue(part, out var replacement))
            return null;

        // A replacement may wrap the built-in file that it replaces.
        return running.Contains(replacement) ? null : replacement;
    }

    /// <summary>Sets <c>$1</c> onwards, and <c>$name</c> for each named argument.</summary>
    private void SetArguments(ScriptArray arguments)
    {
        interpreter.SetValue(ScriptVariable.Arguments, arguments, asReadOnly: true);
        foreach (var (name, value) in arguments.ScriptObject)
            interpreter.SetValue(ScriptVariable.Create(name, ScriptVariableScope.Local), value);
    }

    private void RunIncluded(TemplateFile file)
    {
        running.Push(file);
        Run(file);
        running.Pop();
    }

    private void Run(TemplateFile file)
    {
        started[file.Name] = file;

        // A file prints as it goes. Its result is the value of a "ret", which prints last.
        var result = interpreter.ValueOf(file.Page);
        Page.WriteObject(result);
    }
}
