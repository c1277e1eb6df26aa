namespace Calendaring.Generators.Support;

/// <summary>Spells types and type parameters in C#.</summary>
internal static class TypeSpelling
{
    private static readonly SymbolDisplayFormat QualifiedAndAnnotated =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    /// <summary>
    /// The name from <c>global::</c> on, which means the same wherever it stands.
    /// </summary>
    public static string Code(this ITypeSymbol type) => type.ToDisplayString(QualifiedAndAnnotated);

    /// <summary>The type parameters in angle brackets; empty if there are none.</summary>
    public static string Angled(this IReadOnlyCollection<ITypeParameterSymbol> parameters) =>
        Angled(parameters.Select(parameter => CodeWriter.Identifier(parameter.Name)).ToList());

    /// <summary>The names in angle brackets; empty if there are none.</summary>
    public static string Angled(IReadOnlyList<string> names) =>
        names.Count == 0 ? "" : $"<{string.Join(", ", names)}>";

    /// <summary>The <c>where</c> clauses of type parameters, each with a space before it.</summary>
    public static string Constraints(this IEnumerable<ITypeParameterSymbol> parameters) =>
        string.Concat(parameters.Select(WhereClause));

    private static string WhereClause(ITypeParameterSymbol parameter)
    {
        var constraints = new List<string>();
        if (KeywordConstraint(parameter) is { } keyword)
            constraints.Add(keyword);
        constraints.AddRange(parameter.ConstraintTypes.Select(Code));
        if (parameter.HasConstructorConstraint)
            constraints.Add("new()");

        if (constraints.Count == 0)
            return "";
        return $" where {CodeWriter.Identifier(parameter.Name)} : {string.Join(", ", constraints)}";
    }

    private static string? KeywordConstraint(ITypeParameterSymbol parameter)
    {
        if (parameter.HasUnmanagedTypeConstraint)
            return "unmanaged";
        if (parameter.HasValueTypeConstraint)
            return "struct";
        if (parameter.HasReferenceTypeConstraint)
        {
            var annotation = parameter.ReferenceTypeConstraintNullableAnnotation;
            return annotation == NullableAnnotation.Annotated ? "class?" : "class";
        }
        return parameter.HasNotNullConstraint ? "notnull" : null;
    }
}
