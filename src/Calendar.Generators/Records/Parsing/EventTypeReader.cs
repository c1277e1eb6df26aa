using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Reads what generated code must know of the type itself, apart from its members.
/// </summary>
/// <param name="type">The record.</param>
/// <param name="isForeign">Whether [CalendarEventFor&lt;T&gt;] names it.</param>
internal sealed class EventTypeReader(INamedTypeSymbol type, bool isForeign)
{
    private readonly List<INamedTypeSymbol> nesting = type.Nesting();

    /// <summary>Why it cannot be an event, and the way out; null if it can.</summary>
    public string? FindObstacle(Compilation compilation)
    {
        if (nesting.Exists(part => part.IsFileLocal))
        {
            return "it is file-local, and generated code is in another file. "
                + "Replace 'file' with 'internal'";
        }
        if (!compilation.CanSee(type))
        {
            return "generated code cannot see it. "
                + "Make it, and any type around it, internal or public";
        }
        if (type.IsStatic)
            return "it is static. Remove 'static'";
        if (type.IsRefLikeType)
            return "a ref struct cannot be kept in a list. Remove 'ref'";
        if (type.MissingAssembly() is { } assembly)
            return $"it needs the assembly '{assembly}'. Add a reference to that";
        if (RepeatsTypeParameterName())
            return "it shares a type parameter's name with a type around it. Rename one of them";
        return null;
    }

    public EventType Read(Compilation compilation)
    {
        var code = type.Code();
        var @namespace = type.NamespaceName();
        var identifier = string.Join("_", nesting.Select(IdentifierOf));
        var qualifiedName = @namespace is null ? identifier : $"{@namespace}.{identifier}";
        var typeParameters = OpenTypeParameters();

        return new EventType
        {
            HintName = HintNames.For(qualifiedName, identity: code),
            Namespace = @namespace,
            Identifier = identifier,
            ExtensionsName = FreeName($"{identifier}CalendarExtensions", compilation),
            Code = code,
            TypeParameterNames = typeParameters.Select(TypeSpelling.Code).ToEquatableArray(),
            Constraints = typeParameters.Constraints(),

            // Two libraries may name the same foreign type, and must not clash.
            IsPublic = !isForeign && nesting.TrueForAll(IsPublic),
            HasWith = type.HasWith(),
            IsValueType = type.IsValueType,
            NamesRetiredType = typeParameters
                .SelectMany(parameter => parameter.ConstraintTypes)
                .Append(type)
                .SelectMany(TypeParts.Parts)
                .Any(part => part.IsRetired()),
        };
    }

    private static bool IsPublic(INamedTypeSymbol part) =>
        part.DeclaredAccessibility == Accessibility.Public;

    /// <summary><c>Pair&lt;int, string&gt;</c> is <c>PairOfintAndstring</c>.</summary>
    private static string IdentifierOf(INamedTypeSymbol part)
    {
        if (part.Arity == 0)
            return part.Name;

        var arguments = part.TypeArguments.Select(argument => LettersAndDigits(argument.Display()));
        return $"{part.Name}Of{string.Join("And", arguments)}";
    }

    private static string LettersAndDigits(string text) =>
        string.Concat(text.Where(char.IsLetterOrDigit));

    /// <summary>The name, with underscores after it while the project has its own.</summary>
    private string FreeName(string name, Compilation compilation)
    {
        var @namespace = compilation.GetCompilationNamespace(type.ContainingNamespace);
        while (@namespace?.GetMembers(name).Any(IsInTheWay) == true)
            name += "_";
        return name;

        bool IsInTheWay(ISymbol namesake) =>
            namesake is not INamedTypeSymbol other
            || (other.Arity == 0 && compilation.Assembly.IsSameAs(other.ContainingAssembly));
    }

    /// <summary>A foreign type has none, since an attribute names it with its arguments.</summary>
    private List<ITypeParameterSymbol> OpenTypeParameters() =>
        isForeign ? [] : [.. nesting.SelectMany(part => part.TypeParameters)];

    private bool RepeatsTypeParameterName()
    {
        var names = OpenTypeParameters().ConvertAll(parameter => parameter.Name);
        return names.Distinct().Count() < names.Count;
    }
}
