using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Turns an annotated type into a model.</summary>
internal static class RecordParser
{
    /// <summary>The T of a [CalendarEventFor&lt;T&gt;]; null for any other attribute.</summary>
    public static ITypeSymbol? ForeignType(AttributeData attribute) =>
        attribute.AttributeClass is { TypeArguments: [var type] } kind
        && kind.IsOurs("CalendarEventForAttribute")
            ? type
            : null;

    public static ParsedRecord ParseForeign(AttributeData marker, Compilation compilation)
    {
        var target = ForeignType(marker);
        if (target is null or IErrorTypeSymbol)
            return new(null, default);
        if (
            target
            is not INamedTypeSymbol
            {
                TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface
            } type
        )
            return Refuse(
                Rules.UnusableType,
                marker,
                target.Display(),
                "it is not a class, struct or interface. Name one of those"
            );

        var earliest = compilation
            .Assembly.GetAttributes()
            .First(other => SymbolEqualityComparer.Default.Equals(ForeignType(other), type));
        var hasOwn = type.OurAttribute("CalendarEventAttribute") is not null;
        return hasOwn || !Equals(earliest.Location(), marker.Location())
            ? Refuse(Rules.DeclaredTwice, marker, type.Display())
            : Parse(type, marker, compilation, isForeign: true);
    }

    public static ParsedRecord Parse(
        INamedTypeSymbol type,
        AttributeData marker,
        Compilation compilation,
        bool isForeign = false
    )
    {
        if (Obstacle(type, compilation, isForeign) is { } obstacle)
            return Refuse(Rules.UnusableType, marker, type.Name, obstacle);

        var claims = RoleFinder.Find(type, marker);
        object? Option(Role role, string name) =>
            claims.Find(claim => claim.Role == role)?.Attribute?.Named(name);
        var options = new RecordOptions(
            Utc: Option(Role.Start, "Utc") is true || marker.Named("Utc") is true,
            ExclusiveEnd: Option(Role.End, "Exclusive") is true
                || marker.Named("ExclusiveEnd") is true,
            Unit: (marker.Named("Unit") ?? Option(Role.Quantity, "Unit")) as string
        );

        var problems = new RoleChecker(type, marker, compilation).Check(claims, options);
        var described = Describe(type, isForeign);
        var model = problems.Exists(problem => problem.IsError)
            ? new RecordModel(described, default, new(), default)
            : new RecordModel(
                described,
                new(Members(claims, compilation)),
                options,
                new(ShapeFinder.Find(type, compilation))
            );
        return new(model, new(problems));
    }

    private static ParsedRecord Refuse(
        DiagnosticDescriptor rule,
        AttributeData marker,
        params string[] arguments
    ) => new(null, new([Problem.Of(rule, marker.Location(), arguments)]));

    private static string? Obstacle(
        INamedTypeSymbol type,
        Compilation compilation,
        bool isForeign
    ) =>
        type switch
        {
            _ when type.Nesting().Exists(part => part.IsFileLocal) =>
                "it is file-local, and generated code is in another file. Replace 'file' with 'internal'",
            _ when !compilation.IsSymbolAccessibleWithin(type, compilation.Assembly) =>
                "generated code cannot see it. Make it, and any type around it, internal or public",
            { IsStatic: true } => "it is static. Remove 'static'",
            { IsRefLikeType: true } => "a ref struct cannot be kept in a list. Remove 'ref'",
            _ when type.IsRetired() =>
                "it is obsolete, and every use of it is an error. Remove the attribute",
            _ when !isForeign
                    && TypeParameters(type)
                        .GroupBy(parameter => parameter.Name)
                        .Any(same => same.Count() > 1) =>
                "it shares a type parameter's name with a type around it. Rename one of them",
            _ => null,
        };

    private static List<ITypeParameterSymbol> TypeParameters(INamedTypeSymbol type) =>
        [.. type.Nesting().SelectMany(part => part.TypeParameters)];

    private static EventType Describe(INamedTypeSymbol type, bool isForeign)
    {
        var code = type.Code();
        var parameters = isForeign ? [] : TypeParameters(type);
        var identifier = string.Join(
            "_",
            type.Nesting()
                .Select(part =>
                    part.Arity == 0
                        ? part.Name
                        : $"{part.Name}Of{string.Join("And", part.TypeArguments.Select(argument => new string([.. argument.Display().Where(char.IsLetterOrDigit)])))}"
                )
        );
        var space = type.NamespaceName();
        var isPublic =
            !isForeign
            && type.Nesting()
                .TrueForAll(part => part.DeclaredAccessibility == Accessibility.Public);
        return new(
            Symbols.HintName(space is null ? identifier : $"{space}.{identifier}", code),
            space,
            identifier,
            code,
            parameters.Angled(),
            parameters.Constraints(),
            isPublic
        )
        {
            HasWith = type.IsRecord || type.IsValueType || type.GetMembers("<Clone>$").Length > 0,
            IsValueType = type.IsValueType,
        };
    }

    private static IEnumerable<RoleMember> Members(List<RoleClaim> claims, Compilation compilation)
    {
        var namedSubtitles = 0;
        foreach (var (role, _, member, _, attribute) in claims)
        {
            var type = member!.ValueType();
            var kind = RoleFinder.KindOf(role, member!);
            var writer =
                member is IPropertySymbol property ? SetMethod(property)
                : member is IFieldSymbol { IsReadOnly: false } ? member
                : null;
            yield return new(
                role,
                member!.Name,
                kind,
                type.WithoutNullable().Code(),
                type.IsNullableValue()
            )
            {
                IsComputed =
                    member
                        .GetAttributes()
                        .Any(marker => marker.AttributeClass?.Name == "NotMappedAttribute")
                    || (
                        member is IPropertySymbol { IsAbstract: false }
                        && writer is null
                        && !member
                            .ContainingType.GetMembers()
                            .Any(other =>
                                other is IFieldSymbol field
                                && SymbolEqualityComparer.Default.Equals(
                                    field.AssociatedSymbol,
                                    member
                                )
                            )
                    ),
                MayBeNull = type.NullableAnnotation != NullableAnnotation.NotAnnotated,
                Setter =
                    writer is null
                    || (
                        role is Role.ExcludedDates or Role.AddedDates
                        && !CanBeCollected(type.WithoutNullable())
                    )
                    || !compilation.IsSymbolAccessibleWithin(writer, compilation.Assembly)
                        ? Setter.None
                    : writer is IMethodSymbol { IsInitOnly: true } ? Setter.Init
                    : Setter.Set,
                SetterOwner = writer?.ContainingType is { IsGenericType: false } owner
                    ? owner.Code()
                    : null,
                Label =
                    role == Role.Subtitle
                    && attribute?.ConstructorArguments is [{ Value: string label }]
                        ? label
                        : null,
                Level =
                    role == Role.Subtitle && attribute is null
                        ? ++namedSubtitles
                        : attribute?.Named("Level") as int? ?? 1,
                Cases =
                    kind == ValueKind.Enum && role is Role.Status or Role.Type or Role.Slot
                        ? new(Cases(type.WithoutNullable()))
                        : default,
            };
        }
    }

    /// <summary>Whether a collection expression can make one.</summary>
    private static bool CanBeCollected(ITypeSymbol type) =>
        type is IArrayTypeSymbol
        || (
            type.NamespaceName() is ['S', 'y', 's', 't', 'e', 'm', '.', ..]
            && type.Name
                is "List"
                    or "IList"
                    or "ICollection"
                    or "IEnumerable"
                    or "IReadOnlyList"
                    or "IReadOnlyCollection"
                    or "HashSet"
                    or "SortedSet"
                    or "Collection"
                    or "ObservableCollection"
                    or "ImmutableArray"
                    or "ImmutableList"
                    or "ImmutableHashSet"
                    or "ImmutableSortedSet"
                    or "IImmutableList"
        );

    private static IMethodSymbol? SetMethod(IPropertySymbol? property) =>
        property is null ? null : property.SetMethod ?? SetMethod(property.OverriddenProperty);

    /// <summary>
    /// Of names for one value, the first serves. A bad colour is left to the analyzer.
    /// </summary>
    private static IEnumerable<EnumCase> Cases(ITypeSymbol type) =>
        from field in type.EnumMembers()
            .Where(field => !field.IsRetired())
            .GroupBy(field => field.ConstantValue)
            .Select(same => same.First())
        let color = field.OurAttribute("EventColorAttribute")
        let back = color?.ConstructorArguments is [{ Value: string text }]
            ? CssColor.Parse(text)
            : null
        select new EnumCase(
            field.Name,
            Label(field),
            back?.ToString(),
            back is null ? null : CssColor.Parse(color!.Named("Text") as string)?.ToString()
        );

    private static string? Label(IFieldSymbol field) =>
        field
            .GetAttributes()
            .Select(attribute =>
                attribute switch
                {
                    { AttributeClass.Name: "DisplayAttribute" }
                        when attribute.Named("ResourceType") is null => attribute.Named("Name")
                        as string,
                    {
                        AttributeClass.Name: "DescriptionAttribute",
                        ConstructorArguments: [{ Value: string text }]
                    } => text,
                    _ => null,
                }
            )
            .FirstOrDefault(label => label is not null);
}
