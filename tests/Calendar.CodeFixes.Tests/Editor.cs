using System.Collections.Immutable;
using System.Reflection;
using Calendaring.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Calendaring.Tests;

/// <summary>A project of one C# file and its templates, as an IDE has it open.</summary>
internal sealed class Editor
{
    private const string Folder = "/user/";

    private static readonly Build Empty = new("");

    private static readonly CodeFixProvider[] Fixes =
    [
        .. Create<CodeFixProvider>(typeof(PartialFix)),
    ];

    private readonly Project project;

    public Editor(string code, params (string Path, string Text)[] templates)
    {
        using var workspace = new AdhocWorkspace();
        var info = ProjectInfo.Create(
            ProjectId.CreateNewId(),
            VersionStamp.Default,
            "User",
            "User",
            LanguageNames.CSharp,
            Folder + "User.csproj",
            compilationOptions: Empty.Input.Options,
            metadataReferences: Empty.Input.References
        );
        project = workspace
            .AddProject(info)
            .AddDocument("User.cs", code, filePath: Folder + "User.cs")
            .Project;
        foreach (var (path, text) in templates)
            project = project.AddAdditionalDocument(path, text, filePath: Folder + path).Project;
    }

    private Editor(Project project) => this.project = project;

    public string Code => TextOf(Document);

    public IEnumerable<string> Offers => FindFixes().Select(fix => fix.Action.Title);

    private Document Document => project.Documents.Single();

    public string Template(string path) =>
        TextOf(project.AdditionalDocuments.Single(file => PathOf(file) == path));

    /// <summary>Where the project's file is, for a fix that looks at the disk.</summary>
    public Editor In(string folder) =>
        new(
            project
                .Solution.WithProjectFilePath(project.Id, Path.Combine(folder, "User.csproj"))
                .GetProject(project.Id)
        );

    /// <summary>
    /// Takes the first fix whose title starts so, and checks that all is then well.
    /// </summary>
    public Editor Fix(string title = "") => Apply(FindFix(title).Action);

    public Editor FixAll(string title = "")
    {
        var (provider, action) = FindFix(title);
        var found = new Found([
            .. Diagnose()
                .Where(diagnostic => provider.FixableDiagnosticIds.Contains(diagnostic.Id)),
        ]);
        var context = new FixAllContext(
            Document,
            provider,
            FixAllScope.Document,
            action.EquivalenceKey,
            provider.FixableDiagnosticIds,
            found,
            default
        );
        return Apply(provider.GetFixAllProvider().GetFixAsync(context).Result);
    }

    /// <summary>With the caret at this text. Null if nothing is offered.</summary>
    public Editor Annotate(string at)
    {
        CodeAction offered = null;
        var caret = new TextSpan(Code.IndexOf(at, StringComparison.Ordinal), 0);
        var context = new CodeRefactoringContext(
            Document,
            caret,
            action => offered = action,
            default
        );
        new AnnotateRefactoring().ComputeRefactoringsAsync(context).Wait();
        return offered is null ? null : Apply(offered);
    }

    private static IEnumerable<T> Create<T>(Type beside) =>
        beside
            .Assembly.GetExportedTypes()
            .Where(typeof(T).IsAssignableFrom)
            .Select(Activator.CreateInstance)
            .Cast<T>();

    private static string TextOf(TextDocument file) => file.GetTextAsync().Result.ToString();

    private static string PathOf(TextDocument file) =>
        file.FilePath[Folder.Length..].Replace('\\', '/');

    private Editor Apply(CodeAction action)
    {
        var change = (ApplyChangesOperation)action.GetOperationsAsync(default).Result.Single();
        var after = new Editor(change.ChangedSolution.GetProject(project.Id));
        Assert.True(
            after.Diagnose() is [],
            string.Join('\n', after.Diagnose().Select(Build.Describe).Append(after.Code))
        );
        return after;
    }

    private (CodeFixProvider Provider, CodeAction Action) FindFix(string title) =>
        FindFixes().First(fix => fix.Action.Title.StartsWith(title, StringComparison.Ordinal));

    private List<(CodeFixProvider Provider, CodeAction Action)> FindFixes()
    {
        var found = new List<(CodeFixProvider, CodeAction)>();
        foreach (var diagnostic in Diagnose())
        {
            var path = diagnostic.Location.GetLineSpan().Path;
            var file = project.AdditionalDocuments.FirstOrDefault(other => other.FilePath == path)
                ?? Document;
            foreach (var fix in Fixes.Where(fix => Serves(fix, diagnostic, file)))
            {
                var context = new CodeFixContext(
                    file,
                    diagnostic,
                    (action, _) => found.Add((fix, action)),
                    default
                );
                fix.RegisterCodeFixesAsync(context).Wait();
            }
        }
        return found;
    }

    private static bool Serves(CodeFixProvider fix, Diagnostic diagnostic, TextDocument file)
    {
        var kind =
            file is Document ? TextDocumentKind.Document : TextDocumentKind.AdditionalDocument;
        var export = fix.GetType().GetCustomAttribute<ExportCodeFixProviderAttribute>();
        return fix.FixableDiagnosticIds.Contains(diagnostic.Id)
            && export.DocumentKinds.Contains(kind.ToString());
    }

    /// <summary>
    /// Every warning and error, and our suggestions. The file has no global usings.
    /// </summary>
    private List<Diagnostic> Diagnose()
    {
        var input = Empty
            .Input.RemoveAllSyntaxTrees()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(Code, path: Document.FilePath));
        var templates = project.AdditionalDocuments.Select(file => new Build.Extra(
            Folder + PathOf(file),
            TextOf(file)
        ));
        Empty
            .Driver.AddAdditionalTexts([.. templates])
            .RunGeneratorsAndUpdateCompilation(input, out var output, out var generated);

        var analyzers = Create<DiagnosticAnalyzer>(typeof(Generators.RecordGenerator));
        var analyzed = output.WithAnalyzers([.. analyzers]).GetAllDiagnosticsAsync().Result;
        return
        [
            .. generated
                .Concat(analyzed)
                .Where(found =>
                    found.Severity > DiagnosticSeverity.Hidden
                    && found.Id is not ("CS1701" or "CS1702")
                ),
        ];
    }

    private sealed class Found(ImmutableArray<Diagnostic> all) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => Task.FromResult(all.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(all.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
