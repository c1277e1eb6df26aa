using Calendaring.Shared;

namespace Calendaring.Generators.Support;

/// <summary>Questions about the members that hold values: properties and fields.</summary>
internal static class MemberSymbols
{
    /// <summary>Whether it is a property or a field, but no indexer or backing field.</summary>
    public static bool IsValueMember(this ISymbol member) =>
        member is IPropertySymbol { IsIndexer: false } or IFieldSymbol { AssociatedSymbol: null };

    /// <summary>The type of a property or a field.</summary>
    public static ITypeSymbol ValueType(this ISymbol member) =>
        member is IPropertySymbol property ? property.Type : ((IFieldSymbol)member).Type;

    /// <summary>The getter, which an override that only sets leaves to its base.</summary>
    public static IMethodSymbol? Getter(this IPropertySymbol property) =>
        property.GetMethod ?? property.OverriddenProperty?.Getter();

    /// <summary>The setter, which an override that only gets leaves to its base.</summary>
    public static IMethodSymbol? Setter(this IPropertySymbol property) =>
        property.SetMethod ?? property.OverriddenProperty?.Setter();

    /// <summary>The type's own properties and fields, then the inherited ones.</summary>
    public static IEnumerable<ISymbol> ValueMembers(this ITypeSymbol type) =>
        type.Lineage().SelectMany(owner => owner.GetMembers()).Where(IsValueMember);

    /// <summary>The nearest property or field of this name; null if there is none.</summary>
    public static ISymbol? FindValueMember(this ITypeSymbol type, string name) =>
        type.Lineage().SelectMany(owner => owner.GetMembers(name)).FirstOrDefault(IsValueMember);

    public static IEnumerable<IFieldSymbol> EnumMembers(this ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue);

    /// <summary>
    /// What a template may read: public instance properties and fields, by their name in templates.
    /// Of two with one such name, the nearer serves.
    /// </summary>
    public static IEnumerable<(string Name, ISymbol Symbol)> TemplateMembers(this ITypeSymbol type)
    {
        // C# looks for an interface's member in all that the interface extends.
        if (type.TypeKind == TypeKind.Interface && type.MissingAssembly() is not null)
            yield break;

        var seen = new HashSet<string>();
        foreach (var member in type.ValueMembers().Where(TemplateMayRead))
        {
            var name = Names.ToSnakeCase(member.Name);
            if (seen.Add(name))
                yield return (name, member);
        }
    }

    private static bool TemplateMayRead(ISymbol member)
    {
        if (member.IsStatic || !member.CanBeReferencedByName || !IsPublic(member))
            return false;
        if (member is IPropertySymbol property && !IsPublic(property.Getter()))
            return false;

        var type = member.ValueType();
        return type.CanBeHeld() && type.MissingAssemblyInName() is null && !member.IsRetired();
    }

    private static bool IsPublic(ISymbol? symbol) =>
        symbol?.DeclaredAccessibility == Accessibility.Public;
}
