namespace Calendaring.Generators.Support;

/// <summary>Questions about symbols that more than one part of the generator asks.</summary>
internal static class Symbols
{
    private static readonly SymbolDisplayFormat Annotated =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    public static string Code(this ITypeSymbol type) => type.ToDisplayString(Annotated);

    /// <summary>The name as a message shows it.</summary>
    public static string Display(this ISymbol symbol) =>
        symbol.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    public static string? NamespaceName(this ISymbol symbol) =>
        symbol.ContainingNamespace is { IsGlobalNamespace: false } space
            ? space.ToDisplayString()
            : null;

    /// <summary>
    /// Whether the type is declared directly in a top-level namespace of this name.
    /// </summary>
    public static bool IsIn(this ITypeSymbol? type, string @namespace) =>
        type
            is {
                ContainingType: null,
                ContainingNamespace: { ContainingNamespace.IsGlobalNamespace: true } space
            }
        && space.Name == @namespace;

    public static bool IsOurs(this ITypeSymbol? type, string name) =>
        type?.Name == name && type.IsIn("Calendaring");

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type
            is INamedTypeSymbol
            {
                OriginalDefinition.SpecialType: SpecialType.System_Nullable_T
            } nullable
            ? nullable.TypeArguments[0]
            : type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);

    public static bool IsNullableValue(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol ValueType(this ISymbol member) =>
        member is IPropertySymbol property ? property.Type : ((IFieldSymbol)member).Type;

    public static bool IsValueMember(this ISymbol member) =>
        member is IPropertySymbol { IsIndexer: false } or IFieldSymbol { AssociatedSymbol: null };

    /// <summary>The type, then what it inherits members from, nearest first.</summary>
    public static IEnumerable<ITypeSymbol> Lineage(this ITypeSymbol type)
    {
        if (type is ITypeParameterSymbol parameter)
            return parameter.ConstraintTypes.SelectMany(Lineage);
        if (type.TypeKind == TypeKind.Interface)
            return [type, .. type.AllInterfaces];
        var lineage = new List<ITypeSymbol>();
        for (
            var current = type;
            current is { SpecialType: not SpecialType.System_Object };
            current = current.BaseType
        )
            lineage.Add(current);
        return lineage;
    }

    /// <summary>The type and the types that it is nested in, outermost first.</summary>
    public static List<INamedTypeSymbol> Nesting(this INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? [.. outer.Nesting(), type] : [type];

    /// <summary>The getter, which an override that only sets leaves to its base.</summary>
    public static IMethodSymbol? Getter(this IPropertySymbol property) =>
        property.GetMethod ?? property.OverriddenProperty?.Getter();

    /// <summary>
    /// What a template may read: public instance properties and fields, by their name in templates.
    /// </summary>
    public static IEnumerable<(string Name, ISymbol Symbol)> TemplateMembers(this ITypeSymbol type)
    {
        var seen = new HashSet<string>();
        foreach (var member in type.Lineage().SelectMany(owner => owner.GetMembers()))
        {
            if (
                member
                    is {
                        IsStatic: false,
                        DeclaredAccessibility: Accessibility.Public,
                        CanBeReferencedByName: true
                    }
                && member.IsValueMember()
                && (
                    member is not IPropertySymbol property
                    || property.Getter() is { DeclaredAccessibility: Accessibility.Public }
                )
                && member.ValueType().CanBeHeld()
                && !member.IsRetired()
                && Names.ToSnakeCase(member.Name) is var name
                && seen.Add(name)
            )
            {
                yield return (name, member);
            }
        }
    }

    public static bool CanBeHeld(this ITypeSymbol type) =>
        !type.IsRefLikeType
        && type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Error);

    /// <summary>Whether any use of it is an error that no pragma lifts.</summary>
    public static bool IsRetired(this ISymbol symbol) =>
        symbol
            .GetAttributes()
            .Any(attribute =>
                attribute
                    is {
                        AttributeClass.Name: "ObsoleteAttribute",
                        ConstructorArguments: [_, { Value: true }]
                    }
            );

    /// <summary>The T of the <c>IEnumerable&lt;T&gt;</c> that the type is or implements.</summary>
    public static ITypeSymbol? ElementType(this ITypeSymbol type) =>
        type is IArrayTypeSymbol array
            ? array.IsSZArray
                ? array.ElementType
                : null
            : type.Implementation(SpecialType.System_Collections_Generic_IEnumerable_T)
                ?.TypeArguments[0];

    public static INamedTypeSymbol? Implementation(this ITypeSymbol type, SpecialType generic) =>
        type is INamedTypeSymbol named && named.OriginalDefinition.SpecialType == generic
            ? named
            : type.AllInterfaces.FirstOrDefault(candidate =>
                candidate.OriginalDefinition.SpecialType == generic
            );

    public static IEnumerable<IFieldSymbol> EnumMembers(this ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue);

    public static AttributeData? OurAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.IsOurs(name));

    public static object? Named(this AttributeData attribute, string name) =>
        attribute
            .NamedArguments.FirstOrDefault(argument =>
                argument.Key == name && argument.Value.Kind != TypedConstantKind.Array
            )
            .Value.Value;

    public static Location? Location(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } syntax
            ? Microsoft.CodeAnalysis.Location.Create(syntax.SyntaxTree, syntax.Span)
            : null;

    /// <summary>The <c>where</c> clauses of type parameters, each with a space before it.</summary>
    public static string Constraints(this IEnumerable<ITypeParameterSymbol> parameters) =>
        string.Concat(
            parameters.Select(parameter =>
            {
                List<string> parts = parameter switch
                {
                    { HasUnmanagedTypeConstraint: true } => ["unmanaged"],
                    { HasValueTypeConstraint: true } => ["struct"],
                    { HasReferenceTypeConstraint: true } =>
                    [
                        parameter.ReferenceTypeConstraintNullableAnnotation
                        == NullableAnnotation.Annotated
                            ? "class?"
                            : "class",
                    ],
                    { HasNotNullConstraint: true } => ["notnull"],
                    _ => [],
                };
                parts.AddRange(parameter.ConstraintTypes.Select(Code));
                if (parameter.HasConstructorConstraint)
                    parts.Add("new()");
                return parts.Count == 0
                    ? ""
                    : $" where {CodeWriter.Identifier(parameter.Name)} : {string.Join(", ", parts)}";
            })
        );

    public static string Angled(this IReadOnlyCollection<ITypeParameterSymbol> parameters) =>
        parameters.Count == 0
            ? ""
            : $"<{string.Join(", ", parameters.Select(parameter => CodeWriter.Identifier(parameter.Name)))}>";

    /// <summary>
    /// A file name for generated code. File names ignore case, so a hash of the exact name keeps
    /// them apart.
    /// </summary>
    public static string HintName(string qualifiedName, string identity)
    {
        var hash = identity.Aggregate(2166136261, (hash, letter) => (hash ^ letter) * 16777619);
        return $"{string.Concat(qualifiedName.Select(letter => char.IsLetterOrDigit(letter) || letter == '.' ? letter : '_'))}.{hash:x8}.g.cs";
    }
}
