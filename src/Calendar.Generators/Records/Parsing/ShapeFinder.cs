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

    public static IEnumerable<TypeShape> Find(INamedTypeSymbol record, Compilation compilation)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default) { record };
        var pending = new Queue<ITypeSymbol>([record]);
        while (pending.Count > 0)
        {
            var type = pending.Dequeue();
            var members = type.TemplateMembers().Select(member => member.Symbol).ToList();
            yield return new(type.Code(), new(members.Select(member => member.Name)));
            foreach (var inner in members.SelectMany(member => UserTypesIn(member.ValueType())))
            {
                if (
                    seen.Count < MaxTypes
                    && compilation.IsSymbolAccessibleWithin(inner, compilation.Assembly)
                    && !inner.IsRetired()
                    && seen.Add(inner)
                )
                    pending.Enqueue(inner);
            }
        }
    }

    private static IEnumerable<ITypeSymbol> UserTypesIn(ITypeSymbol type) =>
        type.WithoutNullable() switch
        {
            IArrayTypeSymbol array => UserTypesIn(array.ElementType),
            INamedTypeSymbol
            {
                SpecialType: SpecialType.None,
                TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface
            } named => IsFramework(named.ContainingNamespace)
                ? named.TypeArguments.SelectMany(UserTypesIn)
                : [named],
            _ => [],
        };

    private static bool IsFramework(INamespaceSymbol space) =>
        !space.IsGlobalNamespace
        && (
            space.ContainingNamespace.IsGlobalNamespace
                ? space.Name is "System" or "NodaTime" or "Calendaring"
                : IsFramework(space.ContainingNamespace)
        );
}
