using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Lists the record's readable members, and those of the user's types that they lead to.
/// </summary>
internal static class ShapeFinder
{
    /// <summary>
    /// An entity can reach a whole database model, and a generic type an endless one. Farther types
    /// are read by reflection.
    /// </summary>
    private const int MaxTypes = 32;

    /// <summary>The record comes first, then the other types by their distance from it.</summary>
    public static IEnumerable<TypeShape> Find(INamedTypeSymbol record, Compilation compilation)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default) { record };
        var pending = new Queue<ITypeSymbol>([record]);
        while (pending.Count > 0)
        {
            var type = pending.Dequeue();
            var members = type.TemplateMembers().Select(member => member.Symbol).ToList();
            var names = members.Select(member => member.Name).ToEquatableArray();
            yield return new TypeShape(type.Code(), names);

            var reached = members
                .SelectMany(member => UserTypesIn(member.ValueType()))
                .Where(inner => compilation.CanSee(inner) && inner.MissingAssembly() is null);
            foreach (var inner in reached)
            {
                if (seen.Count < MaxTypes && seen.Add(inner))
                    pending.Enqueue(inner);
            }
        }
    }

    /// <summary>The type itself, or the user's types that an array or a list of it holds.</summary>
    private static IEnumerable<ITypeSymbol> UserTypesIn(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        if (type is IArrayTypeSymbol array)
            return UserTypesIn(array.ElementType);

        if (type is not INamedTypeSymbol { SpecialType: SpecialType.None } named)
            return [];
        if (!named.IsClassStructOrInterface())
            return [];

        return IsLibrary(named.ContainingNamespace)
            ? named.TypeArguments.SelectMany(UserTypesIn)
            : [named];
    }

    /// <summary>Whether it is, or lies inside, a namespace that is not the user's.</summary>
    private static bool IsLibrary(INamespaceSymbol @namespace)
    {
        if (@namespace.IsGlobalNamespace)
            return false;
        if (@namespace.ContainingNamespace.IsGlobalNamespace)
            return @namespace.Name is "System" or "NodaTime" or "Calendaring";
        return IsLibrary(@namespace.ContainingNamespace);
    }
}
