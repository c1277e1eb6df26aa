using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;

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

    public Compilation Compilation => compilation;

    public FunctionLibrary Functions { get; } = new(compilation);

    public TemplateType Duration => Of(compilation.GetTypeByMetadataName("NodaTime.Duration")!);

    /// <summary>What <c>array.sum</c> gives for durations.</summary>
    public TemplateType DurationTotal => TemplateType.Any with { TotalOf = Duration.OrNull };

    /// <summary>The one instance that all templates of a compilation share.</summary>
    public static TypeSystem For(Compilation compilation) =>
        Shared.GetValue(compilation, static compilation => new TypeSystem(compilation));

    /// <param name="declared">The type as written.</param>
    /// <param name="isTrusted">
    /// Whether its nullable annotations can be relied on, as those of our own models can.
    /// </param>
    public static TemplateType Of(ITypeSymbol declared, bool isTrusted = false) =>
        Of(declared, isTrusted, depth: 0);

    public static TemplateType OfMember(ISymbol member) =>
        Of(member.ValueType(), isTrusted: IsFromRuntime(member));

    /// <summary>Whether it is one of our own models, or a member of one.</summary>
    public static bool IsFromRuntime(ISymbol symbol) =>
        symbol.ContainingAssembly?.Name == "Calendar.Runtime";

    /// <summary>What a template can read from the type, by its name in templates.</summary>
    public Dictionary<string, ISymbol> MembersOf(TemplateType type) =>
        ShowsMembers(type) ? members.GetOrAdd(type.Symbol!, ReadMembers) : [];

    /// <summary>The type that a name means at a place in the user's C#; null if none.</summary>
    public INamedTypeSymbol? Find(string name, SyntaxNode place)
    {
        var found = compilation
            .GetSemanticModel(place.SyntaxTree)
            .GetSpeculativeTypeInfo(
                place.SpanStart,
                SyntaxFactory.ParseTypeName(name),
                SpeculativeBindingOption.BindAsTypeOrNamespace
            );
        return found.Type is INamedTypeSymbol type and not IErrorTypeSymbol ? type : null;
    }

    /// <summary>Whether a value of one type is, as it stands, a value of the other.</summary>
    public bool IsA(ITypeSymbol from, ITypeSymbol to) =>
        compilation.ClassifyCommonConversion(from, to)
            is { IsImplicit: true, IsUserDefined: false, IsNumeric: false };

    /// <summary>An object literal as a loop sees it: a list of keys with their values.</summary>
    public TemplateType EntriesOf(TemplateType literal)
    {
        var pair = compilation
            .GetTypeByMetadataName("System.Collections.Generic.KeyValuePair`2")!
            .Construct(
                compilation.GetSpecialType(SpecialType.System_String),
                compilation.ObjectType
            );
        var entry = Of(pair) with { EntryValue = literal.Element };
        return TemplateType.ListOf(entry) with { CanBeNull = literal.CanBeNull };
    }

    /// <summary>The narrowest type that holds the values of both.</summary>
    public TemplateType Unify(TemplateType a, TemplateType b) => Unify(a, b, depth: 0);

    private static TemplateType Of(ITypeSymbol declared, bool isTrusted, int depth)
    {
        var symbol = declared.WithoutNullable();
        var canBeNull = CanBeNull(declared, isTrusted);
        var shape = ShapeOf(symbol);
        switch (shape)
        {
            case Shape.Unknown:
                return TemplateType.Unknown;
            case Shape.Any or Shape.Null or Shape.Number or Shape.Markup:
                return new TemplateType(shape, CanBeNull: true);
            case Shape.Boolean or Shape.String:
                return new TemplateType(shape, canBeNull);
            case Shape.Host when symbol.ElementType()?.MissingAssemblyInName() is not null:
                return new TemplateType(shape, canBeNull, symbol);
            case Shape.Host when depth < MaxNesting && symbol.ElementType() is { } elementSymbol:
                var element = Of(elementSymbol, isTrusted, depth + 1);
                return new TemplateType(shape, canBeNull, symbol) { Element = element };
            default:
                return new TemplateType(shape, canBeNull, symbol);
        }
    }

    private static bool CanBeNull(ITypeSymbol declared, bool isTrusted)
    {
        if (declared.IsValueType)
            return declared.IsNullableValue();
        return !isTrusted || declared.NullableAnnotation == NullableAnnotation.Annotated;
    }

    private static Shape ShapeOf(ITypeSymbol symbol) =>
        symbol switch
        {
            IErrorTypeSymbol => Shape.Unknown,
            IDynamicTypeSymbol => Shape.Any,
            { TypeKind: TypeKind.Enum } => Shape.Enum,
            { Name: "Number" } when IsService(symbol) => Shape.Number,
            { Name: "Markup" } when IsService(symbol) => Shape.Markup,
            _ => ShapeOf(symbol.SpecialType),
        };

    private static Shape ShapeOf(SpecialType type) =>
        type switch
        {
            SpecialType.System_Object => Shape.Any,
            SpecialType.System_Void => Shape.Null,
            SpecialType.System_Boolean => Shape.Boolean,
            SpecialType.System_String => Shape.String,
            >= SpecialType.System_SByte and <= SpecialType.System_Int64 => Shape.Integer,
            >= SpecialType.System_UInt64 and <= SpecialType.System_Double => Shape.Fraction,
            _ => Shape.Host,
        };

    private static bool IsService(ITypeSymbol symbol) =>
        symbol.NamespaceName() == TemplateType.ServicesNamespace;

    private static Dictionary<string, ISymbol> ReadMembers(ITypeSymbol symbol) =>
        symbol.TemplateMembers().ToDictionary(member => member.Name, member => member.Symbol);

    /// <summary>
    /// As in a loaded template, the framework's collections show only their items, and reflection
    /// and tasks show nothing.
    /// </summary>
    private static bool ShowsMembers(TemplateType type)
    {
        if (type is not { Shape: Shape.Host, Symbol: { } symbol })
            return false;
        if (symbol.TypeKind is TypeKind.Array or TypeKind.Delegate)
            return false;
        if (symbol.NamespaceName()?.StartsWith("System", StringComparison.Ordinal) != true)
            return true;

        var isCollection = type.Element is not null && symbol.Name != "IGrouping";
        return !isCollection && !symbol.Lineage().Any(IsOutOfBounds);
    }

    private static bool IsOutOfBounds(ITypeSymbol type) =>
        type.Name is "MemberInfo" or "Assembly" or "Module" or "Task";

    private TemplateType Unify(TemplateType a, TemplateType b, int depth)
    {
        var joined = depth > MaxNesting ? TemplateType.Any : UnifyIgnoringNull(a, b, depth);
        return a.CanBeNull || b.CanBeNull ? joined.OrNull : joined;
    }

    private TemplateType UnifyIgnoringNull(TemplateType a, TemplateType b, int depth) =>
        (a.Shape, b.Shape) switch
        {
            (Shape.Unknown, _) => b,
            (_, Shape.Unknown) => a,
            (Shape.Null, _) => b,
            (_, Shape.Null) => a,
            _ when a.NotNull.Equals(b.NotNull) => a,
            (Shape.Integer, Shape.Integer) => TemplateType.Integer,
            _ when a.IsNumeric && b.IsNumeric => TemplateType.Number,
            _ when a.IsText && b.IsText => TemplateType.Markup,
            _ when IsPlainList(a) && IsPlainList(b) => UnifyLists(a, b, depth),
            (Shape.Object, Shape.Object) => UnifyObjects(a, b, depth),
            _ when a.EntryValue is not null && a.HasSameSymbol(b) => UnifyEntries(a, b, depth),
            (Shape.Host, Shape.Host) when IsA(b.Symbol!, a.Symbol!) => a,
            (Shape.Host, Shape.Host) when IsA(a.Symbol!, b.Symbol!) => b,
            _ => TemplateType.Any,
        };

    private static bool IsPlainList(TemplateType type) => type.IsList && !type.IsDictionary;

    private TemplateType UnifyLists(TemplateType a, TemplateType b, int depth) =>
        TemplateType.ListOf(Unify(a.Element!, b.Element!, depth + 1));

    private TemplateType UnifyEntries(TemplateType a, TemplateType b, int depth) =>
        a with
        {
            EntryValue = Unify(a.EntryValue!, b.EntryValue ?? TemplateType.Any, depth + 1),
        };

    /// <summary>Only the members that both have are sure to be there.</summary>
    private TemplateType UnifyObjects(TemplateType a, TemplateType b, int depth)
    {
        var shared = new List<ObjectMember>();
        foreach (var member in a.Members)
        {
            if (b.FindMember(member.Name) is { } other)
                shared.Add(member with { Type = Unify(member.Type, other.Type, depth + 1) });
        }
        return TemplateType.ObjectOf(shared, Unify(a.Element!, b.Element!, depth + 1));
    }
}
