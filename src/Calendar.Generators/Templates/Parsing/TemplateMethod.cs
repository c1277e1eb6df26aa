using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators.Templates.Parsing;

/// <summary>A method with [CompiledTemplate], and what its parameters are for.</summary>
internal sealed class TemplateMethod(
    IMethodSymbol symbol,
    MethodDeclarationSyntax syntax,
    AttributeData attribute
)
{
    public IMethodSymbol Symbol => symbol;

    public SyntaxNode Declaration => syntax;

    public string Modifiers => string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text));

    /// <summary>Where the declaration starts in its file.</summary>
    public int Position => syntax.SpanStart;

    /// <summary>Where the attribute is.</summary>
    public Location? Location => attribute.Location();

    /// <summary>The template's name from the project's folder.</summary>
    public string Path { get; } =
        attribute.ConstructorArguments is [{ Value: string path }]
            ? TemplatePaths.Normalize(path)
            : "";

    /// <summary>The parts of built-in views that the method replaces.</summary>
    public IReadOnlyList<ReplacedPart> Parts { get; } = [.. ReplacedPart.Of(symbol, attribute)];

    /// <summary>The writer; null if the method returns a string.</summary>
    public IParameterSymbol? Destination { get; } = symbol.Parameters.FirstOrDefault(IsDestination);

    /// <summary>The first parameter but the writer. Only a mistaken method has none.</summary>
    public IParameterSymbol? View => Values.FirstOrDefault();

    /// <summary>The other parameters, which the template sees by name.</summary>
    public IEnumerable<IParameterSymbol> Extras => Values.Skip(1);

    /// <summary>The names of its parameters and type parameters.</summary>
    public IEnumerable<string> DeclaredNames =>
        symbol.Parameters.Concat<ISymbol>(symbol.TypeParameters).Select(declared => declared.Name);

    /// <summary>The name of the generated file.</summary>
    public string HintName =>
        HintNames.For(
            $"{symbol.ContainingType.ToDisplayString()}.{symbol.Name}",
            symbol.GetDocumentationCommentId() ?? symbol.ToDisplayString()
        );

    /// <summary>Whether another file can give it a body.</summary>
    public bool CanBeImplemented =>
        AwaitsBody && syntax.Ancestors().OfType<TypeDeclarationSyntax>().All(CanBeExtended);

    private bool AwaitsBody =>
        symbol is { IsPartialDefinition: true, PartialImplementationPart: null };

    private IEnumerable<IParameterSymbol> Values =>
        symbol.Parameters.Where(parameter => !IsDestination(parameter));

    /// <summary>What must change about the declaration; null if nothing.</summary>
    public Problem? FindMistake()
    {
        if (!symbol.IsStatic || !AwaitsBody)
            return NotPartial("Declare it 'static partial', with no body");
        if (!CanBeImplemented)
            return NotPartial("Declare each type around it 'partial', and none of them 'file'");
        if (View is null || !View.Type.Lineage().Any(type => type.IsOurs("CalendarView")))
            return Wrong("Make its first parameter a view, such as MonthView<T>");
        if (!symbol.Parameters.All(CanBeCaptured))
            return Wrong("Pass its parameters by value, and none as a ref struct");
        if (!HasOneOutput())
            return Wrong(
                "Return a string, or return void and take one TextWriter or IBufferWriter<byte>"
            );
        return FindPartMistake();
    }

    /// <summary>A problem with the method itself.</summary>
    /// <param name="advice">What to do about it, with no full stop.</param>
    public Problem Wrong(string advice) =>
        Problem.Of(Rules.BadTemplateMethod, Location, symbol.Name, advice);

    /// <summary>A problem with a part that the method replaces.</summary>
    public Problem Wrong(ReplacedPart part, string advice) =>
        Problem.Of(Rules.BadTemplateMethod, part.Location, symbol.Name, advice);

    private static bool CanBeExtended(TypeDeclarationSyntax type) =>
        type.Modifiers.Any(SyntaxKind.PartialKeyword)
        && !type.Modifiers.Any(SyntaxKind.FileKeyword);

    /// <summary>
    /// Whether a local function can use it. The compiler itself reports a type that is missing.
    /// </summary>
    private static bool CanBeCaptured(IParameterSymbol parameter) =>
        parameter.RefKind == RefKind.None
        && (parameter.Type.CanBeHeld() || parameter.Type is IErrorTypeSymbol);

    private static bool IsDestination(IParameterSymbol parameter)
    {
        var type = parameter.Type;
        return type.IsReferenceType && type.Lineage().Concat(type.AllInterfaces).Any(IsWriter);
    }

    private static bool IsWriter(ITypeSymbol type) =>
        (type.NamespaceName(), type.Name) switch
        {
            ("System.IO", "TextWriter") => true,
            ("System.Buffers", "IBufferWriter") => IsOfBytes(type),
            (TemplateType.ServicesNamespace, "TemplateWriter") => true,
            _ => false,
        };

    private static bool IsOfBytes(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_Byte }] };

    private Problem NotPartial(string advice) => Wrong(advice).With(FixKeys.NeedsPartial, "");

    private Problem NoSuchPart(ReplacedPart part) =>
        Wrong(part, TemplateParts.NoSuchPart(part.Name))
            .Correcting(part.Name, TemplateParts.Nearest(part.Name));

    private Problem? FindPartMistake()
    {
        var seen = new HashSet<string>();
        foreach (var part in Parts)
        {
            if (!TemplateParts.Exists(part.Name))
                return NoSuchPart(part);
            if (!seen.Add(part.Name))
                return Wrong(part, $"The part '{part.Name}' is replaced twice. Remove one");
        }
        return null;
    }

    private bool HasOneOutput()
    {
        var writers = symbol.Parameters.Count(IsDestination);
        if (symbol.ReturnsVoid)
            return writers == 1;
        return writers == 0 && symbol.ReturnType.SpecialType == SpecialType.System_String;
    }
}
