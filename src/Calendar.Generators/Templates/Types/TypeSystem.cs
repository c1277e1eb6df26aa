using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Templates.Types;

/// <summary>
/// Maps a compilation's symbols to template types, and finds the type that holds two others.
/// </summary>
internal sealed class TypeSystem(Compilation compilation)
{
    /// <summary>
    /// A list that a loop keeps wrapping in another would otherwise grow without end.
    /// </summary>
    private const int MaxNesting = 6;

    private static readonly ConditionalWeakTable<Compilation, TypeSystem> Shared = new();

    private readonly ConcurrentDictionary<ITypeSymbol, Dictionary<string, ISymbol>> members = new(
        SymbolEqualityComparer.Default
    );
    private readonly ConcurrentDictionary<string, Dictionary<string, IMethodSymbol>> functions = [];

    public static IReadOnlyList<string> FunctionGroups { get; } =
    ["string", "math", "html", "array", "object"];

    public static TypeSystem For(Compilation compilation) =>
        Shared.GetValue(compilation, static compilation => new(compilation));

    /// <param name="declared">The type as written.</param>
    /// <param name="isTrusted">
    /// Whether its nullable annotations can be relied on, as those of our own models can.
    /// </param>
    /// <param name="depth">How many lists it is inside.</param>
    public static TemplateType Of(ITypeSymbol declared, bool isTrusted = false, int depth = 0)
    {
        var symbol = declared.WithoutNullable();
        var canBeNull =
            declared.IsNullableValue()
            || (
                !declared.IsValueType
                && (!isTrusted || declared.NullableAnnotation == NullableAnnotation.Annotated)
            );
        return symbol switch
        {
            IErrorTypeSymbol => TemplateType.Unknown,
            { SpecialType: SpecialType.System_Object } or IDynamicTypeSymbol => TemplateType.Any,
            { SpecialType: SpecialType.System_Void } => TemplateType.Null,
            { SpecialType: SpecialType.System_Boolean } => new(Shape.Boolean, canBeNull),
            { SpecialType: SpecialType.System_String } => new(Shape.String, canBeNull),
            { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_Int64 } => new(
                Shape.Integer,
                canBeNull,
                symbol
            ),
            { SpecialType: >= SpecialType.System_UInt64 and <= SpecialType.System_Double } => new(
                Shape.Fraction,
                canBeNull,
                symbol
            ),
            { TypeKind: TypeKind.Enum } => new(Shape.Enum, canBeNull, symbol),
            { Name: "Number" or "Markup" }
                when symbol.NamespaceName() == "Calendaring.CompilerServices" => new(
                symbol.Name == "Number" ? Shape.Number : Shape.Markup,
                true
            ),
            _ => new(Shape.Host, canBeNull, symbol)
            {
                Element =
                    symbol.ElementType() is { } element && depth < MaxNesting
                        ? Of(element, isTrusted, depth + 1)
                        : null,
            },
        };
    }

    public static TemplateType OfMember(ISymbol member) =>
        Of(member.ValueType(), isTrusted: member.ContainingAssembly.Name == "Calendar.Runtime");

    /// <summary>
    /// What a template can read from the type. The framework's collections show only their items,
    /// as they do when loaded.
    /// </summary>
    public Dictionary<string, ISymbol> MembersOf(TemplateType type) =>
        type.Shape != Shape.Host
        || type.Symbol is IArrayTypeSymbol or { TypeKind: TypeKind.Delegate }
        || IsSealedOff(type)
            ? []
            : members.GetOrAdd(type.Symbol!, symbol =>
                symbol
                    .TemplateMembers()
                    .ToDictionary(member => member.Name, member => member.Symbol)
            );

    /// <summary>The functions of a group, or the top-level ones for an empty name.</summary>
    public Dictionary<string, IMethodSymbol> Functions(string group) =>
        functions.GetOrAdd(group, name =>
        {
            var owner =
                name.Length == 0 ? "Calendar" : char.ToUpperInvariant(name[0]) + name.Substring(1);
            return (
                compilation
                    .GetTypeByMetadataName($"Calendaring.CompilerServices.{owner}Functions")
                    ?.GetMembers()
                ?? default
            )
                .OfType<IMethodSymbol>()
                .Where(method =>
                    method
                        is {
                            DeclaredAccessibility: Accessibility.Public,
                            MethodKind: MethodKind.Ordinary
                        }
                )
                .ToDictionary(method => Names.ToSnakeCase(method.Name));
        });

    /// <summary>Whether a value of one type is, as it stands, a value of the other.</summary>
    public bool IsA(ITypeSymbol from, ITypeSymbol to) =>
        compilation.ClassifyCommonConversion(from, to)
            is { IsImplicit: true, IsUserDefined: false, IsNumeric: false };

    public TemplateType Unify(TemplateType a, TemplateType b) => Unify(a, b, 0);

    private static bool IsSealedOff(TemplateType type) =>
        type.Symbol!.NamespaceName() is ['S', 'y', 's', 't', 'e', 'm', ..]
        && (
            (type.Element is not null && type.Symbol!.Name != "IGrouping")
            || type.Symbol!.Lineage()
                .Any(owner => owner.Name is "MemberInfo" or "Assembly" or "Module" or "Task")
        );

    private TemplateType Unify(TemplateType a, TemplateType b, int depth)
    {
        var joined = (a, b) switch
        {
            _ when depth > MaxNesting => TemplateType.Any,
            ({ Shape: Shape.Unknown }, _) => b,
            (_, { Shape: Shape.Unknown }) => a,
            ({ Shape: Shape.Null }, _) => b,
            (_, { Shape: Shape.Null }) => a,
            _ when (a with { CanBeNull = b.CanBeNull }).Equals(b) => a,
            ({ Shape: Shape.Integer }, { Shape: Shape.Integer }) => TemplateType.Integer,
            ({ IsNumeric: true }, { IsNumeric: true }) => TemplateType.Number,
            ({ IsText: true }, { IsText: true }) => TemplateType.Markup,
            ({ IsList: true, Entries: null }, { IsList: true, Entries: null }) =>
                TemplateType.ListOf(Unify(a.Element!, b.Element!, depth + 1)),
            ({ Shape: Shape.Object }, { Shape: Shape.Object }) => new(Shape.Object)
            {
                Element = Unify(a.Element!, b.Element!, depth + 1),
                Members = new(
                    a.Members.Join(
                        b.Members,
                        member => member.Name,
                        member => member.Name,
                        (x, y) => (x.Name, Unify(x.Type, y.Type, depth + 1))
                    )
                ),
            },
            ({ Shape: Shape.Host }, { Shape: Shape.Host }) when IsA(b.Symbol!, a.Symbol!) => a,
            ({ Shape: Shape.Host }, { Shape: Shape.Host }) when IsA(a.Symbol!, b.Symbol!) => b,
            _ => TemplateType.Any,
        };
        return a.CanBeNull || b.CanBeNull ? joined.OrNull : joined;
    }
}
