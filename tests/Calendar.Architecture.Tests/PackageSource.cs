using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Tests;

/// <summary>One of our packages as the compiler sees its source: which file names which symbol.</summary>
internal sealed class PackageSource
{
    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    private readonly string folder;
    private readonly CSharpCompilation compilation;

    public PackageSource(string name)
    {
        folder = Path.Combine(Root, "src", name);
        var project = XDocument.Load(Path.Combine(folder, name + ".csproj"));
        compilation = CSharpCompilation.Create(
            name,
            [GlobalUsings(project), .. SourceFiles(project).Select(Parse)],
            ReferencesExcept(name),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
        );
    }

    /// <summary>The package's own files, without those that it links from elsewhere.</summary>
    private IEnumerable<SyntaxTree> OwnFiles =>
        compilation.SyntaxTrees.Where(tree => tree.FilePath is not ("" or ['.', '.', ..]));

    /// <summary>Each type or member that a file names or constructs, outside its comments.</summary>
    public IEnumerable<(string File, ISymbol Symbol)> Uses() =>
        from tree in OwnFiles
        let model = compilation.GetSemanticModel(tree)
        from node in tree.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax
        let symbol = model.GetSymbolInfo(node).Symbol
        where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol
        select (tree.FilePath, symbol.OriginalDefinition);

    /// <summary>Each type that is declared directly in a namespace.</summary>
    public IEnumerable<(string File, INamedTypeSymbol Type)> Types() =>
        from tree in OwnFiles
        let model = compilation.GetSemanticModel(tree)
        from node in tree.GetRoot().DescendantNodes()
        where node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax
        where node.Parent is BaseNamespaceDeclarationSyntax
        select (tree.FilePath, (INamedTypeSymbol)model.GetDeclaredSymbol(node));

    private static SyntaxTree GlobalUsings(XDocument project)
    {
        var names = ImplicitUsings.Concat(Includes(project, "Using"));
        return CSharpSyntaxTree.ParseText(
            string.Concat(names.Select(name => $"global using {name};"))
        );
    }

    private static IEnumerable<string> Includes(XDocument project, string item) =>
        project.Descendants(item).Select(element => (string)element.Attribute("Include"));

    private static IEnumerable<MetadataReference> ReferencesExcept(string name) =>
        from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(
            Path.PathSeparator
        )
        where Path.GetFileNameWithoutExtension(path) != name
        select MetadataReference.CreateFromFile(path);

    /// <summary>Paths from the package's folder, with forward slashes.</summary>
    private IEnumerable<string> SourceFiles(XDocument project)
    {
        var own = Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories);
        var linked = Includes(project, "Compile").SelectMany(LinkedFiles);
        return own.Concat(linked)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj"));
    }

    private IEnumerable<string> LinkedFiles(string patterns) =>
        from pattern in patterns.Split(';')
        let parent = Path.Combine(folder, Path.GetDirectoryName(pattern.Replace("**/", "")))
        let depth = pattern.Contains("**")
            ? SearchOption.AllDirectories
            : SearchOption.TopDirectoryOnly
        from path in Directory.EnumerateFiles(parent, Path.GetFileName(pattern), depth)
        select path;

    private SyntaxTree Parse(string path) =>
        CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(folder, path)), path: path);
}
