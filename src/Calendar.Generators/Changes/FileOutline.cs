using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators.Changes;

/// <summary>
/// The names that a C# file declares and uses, from its syntax alone. Bodies are left out, since no
/// declaration's meaning depends on one.
/// </summary>
internal sealed class FileOutline
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileOutline> Known = new();

    private FileOutline(SyntaxTree file)
    {
        foreach (var node in file.GetRoot().DescendantNodes(node => !IsBody(node)))
            Read(node);
    }

    /// <summary>The simple names of its types.</summary>
    public HashSet<string> DeclaredNames { get; } = [];

    /// <summary>Every name in it that could be a type's, its own types' too.</summary>
    public HashSet<string> UsedNames { get; } = [];

    /// <summary>A line for each namespace and type, with all that decides what finds it.</summary>
    public List<string> Headings { get; } = [];

    /// <summary>Whether it has global usings or assembly attributes, which any file may rely on.</summary>
    public bool IsGlobal { get; private set; }

    public static FileOutline Of(SyntaxTree file) =>
        Known.GetValue(file, static file => new FileOutline(file));

    private static bool IsBody(SyntaxNode node) =>
        node is BlockSyntax or ArrowExpressionClauseSyntax or GlobalStatementSyntax;

    private static string? HeadingOf(SyntaxNode node) =>
        node switch
        {
            BaseNamespaceDeclarationSyntax @namespace => @namespace.Name.ToString(),
            TypeDeclarationSyntax type => Heading(type, type.Identifier, type.Arity),
            EnumDeclarationSyntax type => Heading(type, type.Identifier, arity: 0),
            DelegateDeclarationSyntax type => Heading(type, type.Identifier, type.Arity),
            _ => null,
        };

    private static string Heading(MemberDeclarationSyntax type, SyntaxToken name, int arity) =>
        $"{type.Modifiers} {name.ValueText}`{arity}";

    private static string LastNameIn(NameSyntax name) =>
        name switch
        {
            QualifiedNameSyntax qualified => LastNameIn(qualified.Right),
            AliasQualifiedNameSyntax qualified => LastNameIn(qualified.Name),
            _ => ((SimpleNameSyntax)name).Identifier.ValueText,
        };

    private void Read(SyntaxNode node)
    {
        switch (node)
        {
            case SimpleNameSyntax name:
                UsedNames.Add(name.Identifier.ValueText);
                break;
            case AttributeSyntax attribute:
                UsedNames.Add(LastNameIn(attribute.Name) + "Attribute");
                break;
            case BaseTypeDeclarationSyntax type:
                Declare(type, type.Identifier);
                break;
            case DelegateDeclarationSyntax type:
                Declare(type, type.Identifier);
                break;
            case BaseNamespaceDeclarationSyntax:
                AddHeading(node);
                break;
            case UsingDirectiveSyntax directive:
                IsGlobal |= directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword);
                break;
            case AttributeListSyntax { Parent: CompilationUnitSyntax }:
                IsGlobal = true;
                break;
        }
    }

    private void Declare(SyntaxNode type, SyntaxToken name)
    {
        DeclaredNames.Add(name.ValueText);
        UsedNames.Add(name.ValueText);
        AddHeading(type);
    }

    private void AddHeading(SyntaxNode declaration)
    {
        var outward = declaration.AncestorsAndSelf().Select(HeadingOf).OfType<string>();
        Headings.Add(string.Join(" in ", outward));
    }
}
