using System.Text.RegularExpressions;
using Calendaring.Generators.Records.Model;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// Shortens the user's type names inside <see cref="EventType.HiddenNamespace"/>, and keeps
/// them from hiding the library's types, which the emitters write unqualified.
/// </summary>
internal sealed class ShortNames(EventType record)
{
    private const string Global = "global::";

    /// <summary>
    /// Every type that an emitter may write by its short name. A test finds one that is missing.
    /// </summary>
    private static readonly string[] LibraryTypes =
    [
        "System.DateTime",
        "System.IFormatProvider",
        "System.Type",
        "System.Collections.Generic.IEnumerable",
        "System.Collections.Generic.IReadOnlyList",
        "System.Collections.Generic.List",
        "System.ComponentModel.DataAnnotations.ValidationAttribute",
        "System.Linq.Enumerable",
        "System.Linq.IQueryable",
        "System.Runtime.CompilerServices.UnsafeAccessorAttribute",
        "System.Runtime.CompilerServices.UnsafeAccessorKind",
        "Calendaring.EventAccessor",
        "Calendaring.EventCategory",
        "Calendaring.EventDetail",
        "Calendaring.EventEdit",
        "Calendaring.EventLength",
        "Calendaring.EventRole",
        "Calendaring.EventTime",
        "Calendaring.FieldRole",
        "Calendaring.MemberCatalog",
        "Calendaring.RecordField",
        "Calendaring.RecordForm",
        "Calendaring.RepeatRule",
        "Calendaring.ShownRoles",
        "Calendaring.CompilerServices.DerivedRecords",
        "Calendaring.CompilerServices.RecordQueries",
        "Calendaring.CompilerServices.RecordValues",
        "NodaTime.DateTimeZone",
        "NodaTime.Duration",
        "NodaTime.LocalDate",
    ];

    /// <summary>A name, dotted or not, between the punctuation of a type or a constraint.</summary>
    private static readonly Regex Name = new(@"(?<name>[^<>,()\[\]?*\s]+)(?<arguments><)?");

    /// <summary>The names that already mean something in the generated code.</summary>
    private readonly HashSet<string> reserved =
    [
        .. LibraryTypes.Select(LastPart),
        "UnsafeAccessor",
        record.AccessorName,
        record.QueryName,
        // A class cannot have a method with the name of one of its type parameters.
        "Touching",
        "MoveToDate",
        "WrapSlot",
        "Combine",
        "CollectExcludedDates",
        "CollectAddedDates",
        "Form",
        "form",
        "DescribeForm",
        "CreateBlank",
    ];

    /// <summary>The qualified name that each alias stands for.</summary>
    private readonly SortedDictionary<string, string> aliases = new(StringComparer.Ordinal);

    /// <summary>The record's own type.</summary>
    public string Record => Of(record.Code);

    /// <summary>The record's type parameters in angle brackets; or empty.</summary>
    public string TypeParameters => Of(record.TypeParameters);

    /// <summary>Their <c>where</c> clauses, each after a space.</summary>
    public string Constraints => Of(record.Constraints);

    /// <summary>Shortens each name in a fully qualified type, as far as is safe.</summary>
    public string Of(string code) => Name.Replace(code, Shorten);

    /// <summary>The imports, and the aliases that have been handed out so far.</summary>
    public IEnumerable<string> UsingDirectives()
    {
        // Calendaring itself needs none, since it is around the hidden namespace.
        var namespaces = LibraryTypes.Select(NamespaceOf).Distinct().Except(["Calendaring"]);
        foreach (var @namespace in namespaces)
            yield return $"using {@namespace};";
        foreach (var alias in aliases)
            yield return $"using {alias.Key} = {Global}{alias.Value};";
    }

    private static string LastPart(string dotted) => dotted.Substring(dotted.LastIndexOf('.') + 1);

    private static string NamespaceOf(string dotted) =>
        dotted.Substring(0, dotted.LastIndexOf('.'));

    /// <summary>
    /// Other records' classes share the namespace, and would clash with an alias.
    /// </summary>
    private static bool MayBeGeneratedClass(string name) =>
        name.EndsWith("Accessor", StringComparison.Ordinal)
        || name.EndsWith("Query", StringComparison.Ordinal);

    private string Shorten(Match match)
    {
        var name = match.Groups["name"].Value;
        var openingBracket = match.Groups["arguments"].Value;
        if (record.TypeParameterNames.Contains(name))
            return UnreservedTypeParameter(name);
        if (!name.StartsWith(Global, StringComparison.Ordinal))
            return match.Value;

        var qualified = name.Substring(Global.Length);
        if (LibraryTypes.Contains(qualified))
            return LastPart(qualified) + openingBracket;

        // An alias cannot take type arguments.
        var isGeneric = openingBracket.Length > 0;
        return !isGeneric && TryAlias(qualified) ? LastPart(qualified) : match.Value;
    }

    /// <summary>A type parameter cannot be qualified, so one that would clash is renamed.</summary>
    private string UnreservedTypeParameter(string name)
    {
        if (!reserved.Contains(name))
            return name;

        var renamed = name;
        while (reserved.Contains(renamed) || record.TypeParameterNames.Contains(renamed))
            renamed += "_";
        return renamed;
    }

    /// <summary>Of several types with one short name, the first to ask gets it.</summary>
    private bool TryAlias(string qualified)
    {
        var alias = LastPart(qualified);
        if (aliases.TryGetValue(alias, out var owner))
            return owner == qualified;

        // A name in lower case may be a keyword, such as "var".
        var isFree =
            char.IsUpper(alias[0])
            && !reserved.Contains(alias)
            && !MayBeGeneratedClass(alias)
            && !record.TypeParameterNames.Select(UnreservedTypeParameter).Contains(alias);
        if (isFree)
            aliases.Add(alias, qualified);
        return isFree;
    }
}
