namespace Calendaring.Generators.Support;

/// <summary>Questions about types.</summary>
internal static class TypeSymbols
{
    /// <summary>The method by which the compiler knows a record from another assembly.</summary>
    private const string RecordCloneMethod = "<Clone>$";

    /// <summary>
    /// Whether the type is declared directly in a top-level namespace of this name.
    /// </summary>
    public static bool IsIn(this ITypeSymbol? type, string @namespace)
    {
        if (type is not { ContainingType: null, ContainingNamespace: { } container })
            return false;

        var isTopLevel = container.ContainingNamespace is { IsGlobalNamespace: true };
        return isTopLevel && container.Name == @namespace;
    }

    /// <summary>Whether it is the library's type of this name.</summary>
    public static bool IsOurs(this ITypeSymbol? type, string name) =>
        type?.Name == name && type.IsIn("Calendaring");

    public static bool IsClassStructOrInterface(this ITypeSymbol type) =>
        type.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface;

    /// <summary>Whether a <c>with</c> expression can copy it.</summary>
    public static bool HasWith(this ITypeSymbol type) =>
        type.IsRecord || type.IsValueType || type.GetMembers(RecordCloneMethod).Any();

    /// <summary>Whether it is a <c>Nullable&lt;T&gt;</c>.</summary>
    public static bool IsNullableValue(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>The type without its question mark, be it a value or a reference.</summary>
    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol named && named.IsNullableValue()
            ? named.TypeArguments[0]
            : type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);

    /// <summary>Whether a value of it can be boxed, or be a type argument.</summary>
    public static bool CanBeHeld(this ITypeSymbol type) =>
        !type.IsRefLikeType
        && type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Error);

    /// <summary>
    /// The type, then what it inherits members from, nearest first and without <c>object</c>. A
    /// type parameter stands for its constraints.
    /// </summary>
    public static IEnumerable<ITypeSymbol> Lineage(this ITypeSymbol type)
    {
        if (type is ITypeParameterSymbol parameter)
            return parameter.ConstraintTypes.SelectMany(Lineage);
        if (type.TypeKind == TypeKind.Interface)
            return [type, .. type.AllInterfaces];

        var lineage = new List<ITypeSymbol>();
        var current = type;
        while (current is { SpecialType: not SpecialType.System_Object })
        {
            lineage.Add(current);
            current = current.BaseType;
        }
        return lineage;
    }

    /// <summary>
    /// Its base classes, nearest first and without <c>object</c>, then its interfaces.
    /// </summary>
    public static IEnumerable<ITypeSymbol> Ancestors(this ITypeSymbol type) =>
        type.TypeKind == TypeKind.Interface
            ? type.AllInterfaces
            : type.Lineage().Skip(1).Concat(type.AllInterfaces);

    /// <summary>The type and the types that it is nested in, outermost first.</summary>
    public static List<INamedTypeSymbol> Nesting(this INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? [.. outer.Nesting(), type] : [type];

    /// <summary>
    /// The T of the <c>IEnumerable&lt;T&gt;</c> that the type is or implements; null if none.
    /// </summary>
    public static ITypeSymbol? ElementType(this ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
            return array.IsSZArray ? array.ElementType : null;

        var enumerable = type.Implementation(SpecialType.System_Collections_Generic_IEnumerable_T);
        return enumerable?.TypeArguments[0];
    }

    /// <summary>The form of a generic interface that the type is or implements.</summary>
    public static INamedTypeSymbol? Implementation(this ITypeSymbol type, SpecialType generic)
    {
        if (type is INamedTypeSymbol named && IsFormOfGeneric(named))
            return named;
        return type.AllInterfaces.FirstOrDefault(IsFormOfGeneric);

        bool IsFormOfGeneric(INamedTypeSymbol candidate) =>
            candidate.OriginalDefinition.SpecialType == generic;
    }
}
