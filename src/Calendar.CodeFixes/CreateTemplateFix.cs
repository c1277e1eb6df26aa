using System.Collections.Immutable;
using System.Composition;
using System.Text;
using Calendaring.CodeFixes.Templates;
using Calendaring.Generators.Diagnostics;
using Calendaring.Shared;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Calendaring.CodeFixes;

/// <summary>Creates the template file that a method, a part or an include names.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp,
    Name = nameof(CreateTemplateFix),
    DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)]
)]
[Shared]
public sealed class CreateTemplateFix : CodeFixProvider
{
    /// <summary>What Windows allows in no name. The colon also rules out built-in files.</summary>
    private static readonly char[] Forbidden = [':', '*', '?', '"', '<', '>', '|'];

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("CAL201");

    /// <summary>None: a missing file may as well be a misspelt one.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.TextDocument.Project;
        foreach (var diagnostic in context.Diagnostics)
        {
            var name = diagnostic.Properties.GetValueOrDefault(FixKeys.MissingFile);
            if (name is null || FreePath(project, name) is not { } path)
                continue;

            var starter = Starters.For(diagnostic.Properties, TemplatePaths.IsPlainText(name));
            var title = $"Create '{name}'";
            var action = CodeAction.Create(
                title,
                _ => Task.FromResult(Add(project, name, path, starter)),
                title
            );
            context.RegisterCodeFix(action, diagnostic);
        }
        return Task.CompletedTask;
    }

    /// <summary>Null if the build would not find a file of this name, or one is there.</summary>
    private static string? FreePath(Project project, string name)
    {
        var isTemplate =
            name.EndsWith(".sbnhtml", StringComparison.OrdinalIgnoreCase)
            || TemplatePaths.IsPlainText(name);
        var isInProject = name.Split('/')[0] is not ("" or "..");
        var isValid = name.IndexOfAny(Forbidden) < 0 && !name.Any(char.IsControl);
        if (!isTemplate || !isInProject || !isValid || project.FilePath is null)
            return null;

        // A file that the project leaves out is reported as missing too.
        var folder = Path.GetDirectoryName(project.FilePath);
        var path = Path.Combine(folder, name.Replace('/', Path.DirectorySeparatorChar));
        return File.Exists(path) ? null : path;
    }

    private static Solution Add(Project project, string name, string path, string starter)
    {
        var steps = name.Split('/');
        var folders = steps.Take(steps.Length - 1);
        var text = SourceText.From(starter, Encoding.UTF8);
        return project.AddAdditionalDocument(steps.Last(), text, folders, path).Project.Solution;
    }
}
