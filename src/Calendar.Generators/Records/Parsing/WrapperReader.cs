using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Finds the plain value inside a typed id or a value object.</summary>
internal sealed class WrapperReader(Compilation compilation)
{
    /// <summary>A type may wrap itself, and a generic one may do so without end.</summary>
    private const int MaxDepth = 8;

    private static readonly string[] FactoryPrefixes = ["From", "Create", "Of", "New", "Parse"];

    /// <summary>
    /// The wrappers, outermost first, and the type in them. A type that is no wrapper of a plain
    /// value comes back as it is.
    /// </summary>
    public (List<Wrapper> Wrappers, ITypeSymbol Value) Unwrap(ITypeSymbol declared)
    {
        List<Wrapper> wrappers = [];
        var type = declared.WithoutNullable();
        while (wrappers.Count < MaxDepth && Open(type) is var (wrapper, inner))
        {
            wrappers.Add(wrapper);
            type = inner.WithoutNullable();
        }

        var isPlain = ValueKinds.Of(type) != ValueKind.Other;
        return isPlain ? (wrappers, type) : ([], declared);
    }

    private static Wrapper Describe(string member, ITypeSymbol value, string? creation) =>
        new(
            CodeWriter.Identifier(member),
            value.WithoutNullable().Code(),
            CanHoldNull: value.IsNullableValue() || !value.IsValueType,
            creation
        );

    private static bool IsStored(ISymbol member) =>
        member is not IPropertySymbol property
        || property.Setter() is not null
        || MemberReader.HasBackingField(property);

    /// <summary>Two values that differ in a second field would look alike.</summary>
    private static bool HasSeveralFields(ITypeSymbol type) =>
        type.Lineage()
            .SelectMany(owner => owner.GetMembers())
            .Count(member => member is IFieldSymbol { IsStatic: false }) > 1;

    private (Wrapper, ITypeSymbol)? Open(ITypeSymbol candidate)
    {
        if (candidate is not INamedTypeSymbol type || !type.IsClassStructOrInterface())
            return null;
        if (ValueKinds.Of(type) != ValueKind.Other || type.IsIn("System") || type.IsIn("NodaTime"))
            return null;

        if (GeneratedWrappers.Find(type, compilation) is var (generatedValue, creation))
            return (Describe("Value", generatedValue, creation), generatedValue);
        if (HasSeveralFields(type) || OnlyValueOf(type) is not { } member)
            return null;

        return (
            Describe(member.Name, member.ValueType(), Creation(type, member)),
            member.ValueType()
        );
    }

    /// <summary>Members that are worked out from the value, as IsEmpty is, do not count.</summary>
    private ISymbol? OnlyValueOf(INamedTypeSymbol type)
    {
        var readable = type.ValueMembers()
            .Where(IsReadable)
            .GroupBy(member => member.Name, (_, namesakes) => namesakes.First())
            .ToList();
        if (readable is [var only])
            return only;

        return readable.FindAll(IsStored) switch
        {
            [var stored] => stored,
            [] => readable.Find(member => member.Name == "Value"),
            _ => null,
        };
    }

    private bool IsReadable(ISymbol member)
    {
        var getter = member is IPropertySymbol property ? property.Getter() : member;
        return member is { IsStatic: false, CanBeReferencedByName: true }
            && !member.IsRetired()
            && IsUsable(getter);
    }

    private bool IsUsable(ISymbol? symbol) =>
        symbol is not null && compilation.CanSee(symbol) && !symbol.IsRetired();

    /// <summary>
    /// By a constructor, a factory, a conversion or an initializer, in that order.
    /// </summary>
    private string? Creation(INamedTypeSymbol type, ISymbol member)
    {
        const string Hole = Wrapper.Hole;
        var name = type.Code();
        var value = member.ValueType().WithoutNullable();
        var constructors = type.InstanceConstructors.Where(_ => !type.IsAbstract).Where(IsUsable);
        var hasRequired =
            member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };
        if (!hasRequired && constructors.Any(TakesValue))
            return $"new {name}({Hole})";

        var makers = type.Lineage()
            .SelectMany(owner => owner.GetMembers().OfType<IMethodSymbol>())
            .Where(method => method is { IsStatic: true, IsAbstract: false, Arity: 0 })
            .Where(method => IsUsable(method) && TakesValue(method))
            .Where(method => type.IsSameAs(method.ReturnType))
            .ToList();
        if (makers.Find(method => FactoryPrefixes.Any(method.Name.StartsWith)) is { } factory)
            return $"{name}.{factory.Name}({Hole})";
        if (makers.Exists(method => method.MethodKind == MethodKind.Conversion))
            return $"({name})({Hole})";

        var canInitialize =
            constructors.Any(constructor => constructor.Parameters.IsEmpty)
            && IsUsable(MemberReader.WriterOf(member));
        return canInitialize
            ? $"new {name} {{ {CodeWriter.Identifier(member.Name)} = {Hole} }}"
            : null;

        bool TakesValue(IMethodSymbol method) =>
            method.Parameters is [{ RefKind: RefKind.None or RefKind.In } parameter]
            && value.IsSameAs(parameter.Type.WithoutNullable());
    }
}
