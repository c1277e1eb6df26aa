using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>The user's record, class, struct or interface, as generated code names it.</summary>
internal sealed record EventType
{
    /// <summary>The generated file's name.</summary>
    public required string HintName { get; init; }

    /// <summary>Null for the global one.</summary>
    public required string? Namespace { get; init; }

    /// <summary>The start of the names of generated types.</summary>
    public required string Identifier { get; init; }

    /// <summary>The class of its extension methods, which no type of the user's is named.</summary>
    public required string ExtensionsName { get; init; }

    /// <summary>The type in C#, fully qualified.</summary>
    public required string Code { get; init; }

    /// <summary>Its type parameters in C#, after those of the types around it.</summary>
    public required EquatableArray<string> TypeParameterNames { get; init; }

    /// <summary>The <c>where</c> clauses of the type parameters, each after a space.</summary>
    public required string Constraints { get; init; }

    /// <summary>Whether generated code may be public.</summary>
    public required bool IsPublic { get; init; }

    /// <summary>Whether a <c>with</c> expression can copy it.</summary>
    public required bool HasWith { get; init; }

    public required bool IsValueType { get; init; }

    /// <summary>Whether its name or constraints have a type that is obsolete as an error.</summary>
    public bool NamesRetiredType { get; init; }

    /// <summary>The type parameters in angle brackets; empty if there are none.</summary>
    public string TypeParameters => TypeSpelling.Angled(TypeParameterNames);

    /// <summary>
    /// Where the accessor and the query go: one namespace of ours for each of the user's. Its last
    /// part has no dots and a prefix, so that it cannot hide a type that generated code names.
    /// </summary>
    public string HiddenNamespace
    {
        get
        {
            const string Root = "Calendaring.Generated";
            var joined = Namespace?.Replace("@", "").Replace("_", "__").Replace('.', '_');
            return joined is null ? Root : $"{Root}.For_{joined}";
        }
    }

    public string AccessorName => $"{Identifier}Accessor";

    public string QueryName => $"{Identifier}Query";

    /// <summary>The class that stands in for both, if other records derive from this one.</summary>
    public string HierarchyName => $"{Identifier}_HierarchyAccessor";
}
