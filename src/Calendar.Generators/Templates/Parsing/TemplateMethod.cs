using Calendaring.Generators.Support;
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

    public string Modifiers => string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text));

    public Location? Location => attribute.Location();

    public string Path =>
        TemplatePaths.Normalize(
            attribute.ConstructorArguments is [{ Value: string path }] ? path : ""
        );

    public string? EventPath =>
        attribute.Named("Event") is string path ? TemplatePaths.Normalize(path) : null;

    /// <summary>The writer; null if the method returns a string.</summary>
    public IParameterSymbol? Destination { get; } = symbol.Parameters.FirstOrDefault(IsDestination);

    public IParameterSymbol? View => Values.FirstOrDefault();

    public IEnumerable<IParameterSymbol> Extras => Values.Skip(1);

    public string HintName =>
        Symbols.HintName(
            $"{symbol.ContainingType.ToDisplayString()}.{symbol.Name}",
            symbol.GetDocumentationCommentId() ?? symbol.ToDisplayString()
        );

    public bool CanBeImplemented =>
        symbol is { IsPartialDefinition: true, PartialImplementationPart: null }
        && syntax
            .Ancestors()
            .OfType<TypeDeclarationSyntax>()
            .All(type =>
                type.Modifiers.Any(SyntaxKind.PartialKeyword)
                && !type.Modifiers.Any(SyntaxKind.FileKeyword)
            );

    /// <summary>What must change about the declaration; null if nothing.</summary>
    public string? Mistake =>
        this switch
        {
            _ when !symbol.IsStatic
                    || symbol
                        is not { IsPartialDefinition: true, PartialImplementationPart: null } =>
                "Declare it 'static partial', with no body",
            { CanBeImplemented: false } =>
                "Declare each type around it 'partial', and none of them 'file'",
            _ when View?.Type.Lineage().Any(type => type.IsOurs("CalendarView")) != true =>
                "Make its first parameter a view, such as MonthView<T>",
            _ when symbol.Parameters.Any(parameter =>
                    parameter.RefKind != RefKind.None
                    || (!parameter.Type.CanBeHeld() && parameter.Type is not IErrorTypeSymbol)
                ) => "Pass its parameters by value, and none as a ref struct",
            _ when symbol.Parameters.Count(IsDestination) != (symbol.ReturnsVoid ? 1 : 0)
                    || !(
                        symbol.ReturnsVoid
                        || symbol.ReturnType.SpecialType == SpecialType.System_String
                    ) =>
                "Return a string, or return void and take one TextWriter or IBufferWriter<byte>",
            _ => null,
        };

    private IEnumerable<IParameterSymbol> Values =>
        symbol.Parameters.Where(parameter => !IsDestination(parameter));

    private static bool IsDestination(IParameterSymbol parameter) =>
        parameter.Type.IsReferenceType
        && parameter
            .Type.Lineage()
            .Concat(parameter.Type.AllInterfaces)
            .Any(type =>
                (type.Name, type.NamespaceName()) switch
                {
                    ("TextWriter", "System.IO")
                    or ("TemplateWriter", "Calendaring.CompilerServices") => true,
                    ("IBufferWriter", "System.Buffers") => ((INamedTypeSymbol)type)
                        .TypeArguments[0]
                        .SpecialType == SpecialType.System_Byte,
                    _ => false,
                }
            );
}
