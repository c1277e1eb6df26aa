using System.Globalization;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Calendaring.Tests;

/// <summary>
/// Writes docs/variables.md from the views' public properties and their XML comments.
/// </summary>
internal static partial class VariablesPage
{
    private const string Head = """
        # Template variables

        A [template](templates.md) sees its view's variables by name, as in `title`, and the rest through them, as in `day.classes`. In C# they are the same properties in PascalCase.
        A date is Noda Time's `LocalDate`, and a timestamp its `ZonedDateTime`. A `?` marks what may be null. This page is made from the XML comments: run the tests with `UPDATE_DOCS=1` to renew it.

        """;

    private static readonly Assembly Runtime = typeof(CalendarView).Assembly;

    private static readonly Dictionary<string, XElement> Comments = XDocument
        .Load(Path.ChangeExtension(Runtime.Location, "xml"))
        .Descendants("member")
        .ToDictionary(member => (string)member.Attribute("name"));

    public static string Write()
    {
        var types = Runtime
            .GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(TemplateModel)))
            .ToList();
        for (var i = 0; i < types.Count; i++)
            types.AddRange([
                .. Properties(types[i])
                    .Select(property => Core(property.PropertyType))
                    .Where(IsListed)
                    .Except(types),
            ]);

        var page = new StringBuilder(Head);
        foreach (
            var group in types
                .Where(type => Properties(type).Any())
                .GroupBy(Name)
                .OrderBy(same =>
                    (
                        !same.First().IsAssignableTo(typeof(CalendarView)),
                        !same.First().IsAbstract,
                        same.Key
                    )
                )
        )
        {
            var (type, properties) = (group.First(), group.SelectMany(Properties).ToList());
            var parent =
                type.BaseType is { } above
                && IsListed(Core(above))
                && above != typeof(TemplateModel)
                && Name(above) != group.Key
                    ? $" It also has the variables of {Link(above)}."
                    : "";
            page.Append(
                CultureInfo.InvariantCulture,
                $"\n## {group.Key}\n\n{Summary(Comments["T:" + type.FullName])}{parent}\n\n"
            );

            // Settings are explained where they are set.
            if (
                type == typeof(CalendarText)
                || type.Name.EndsWith("Options", StringComparison.Ordinal)
            )
            {
                page.Append(
                        string.Join(
                            ", ",
                            properties.Select(property => $"`{Snake(property.Name)}`")
                        )
                    )
                    .Append('\n');
                continue;
            }
            page.Append("| Name | Type | |\n|---|---|---|\n");
            foreach (var property in properties)
                page.Append(
                    CultureInfo.InvariantCulture,
                    $"| `{Snake(property.Name)}` | {Kind(property)} | {Summary(Comments[$"P:{property.DeclaringType.FullName}.{property.Name}"])} |\n"
                );
        }
        return page.ToString();
    }

    private static IEnumerable<PropertyInfo> Properties(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);

    private static bool IsListed(Type type) =>
        type.Assembly == Runtime
        && type is { IsEnum: false, IsGenericParameter: false }
        && type != typeof(EventTime);

    private static Type Core(Type type) =>
        !type.IsGenericType ? type
        : type.Assembly == Runtime ? type.GetGenericTypeDefinition()
        : Core(type.GenericTypeArguments[^1]);

    private static string Name(Type type) => type.Name.Split('`')[0];

    private static string Link(Type type) => $"[{Name(type)}](#{Name(type).ToLowerInvariant()})";

    private static string Snake(string name) => WordStart().Replace(name, "_").ToLowerInvariant();

    private static string Kind(PropertyInfo property) =>
        Kind(property.PropertyType)
        + (
            !property.PropertyType.IsGenericParameter
            && new NullabilityInfoContext().Create(property).ReadState == NullabilityState.Nullable
                ? "?"
                : ""
        );

    private static string Kind(Type type) =>
        type switch
        {
            { IsGenericParameter: true } => "your record",
            _ when Nullable.GetUnderlyingType(type) is { } inner => Kind(inner),
            _ when IsListed(type) => Link(type),
            { IsGenericType: true } => "list of " + Kind(type.GenericTypeArguments[^1]),
            _ => type.Name switch
            {
                "String" => "text",
                "Boolean" => "bool",
                "Int32" or "Double" or "Decimal" => "number",
                "LocalDate" => "date",
                "ZonedDateTime" => "timestamp",
                var name => name,
            },
        };

    private static string Summary(XElement member) =>
        member.Element("inheritdoc")?.Attribute("cref") is { } other
            ? Summary(Comments[other.Value])
            : Spaces()
                .Replace(
                    string.Concat(
                        member
                            .Element("summary")
                            .Nodes()
                            .Select(node =>
                                node switch
                                {
                                    XElement element
                                        when (string)element.Attribute("cref") is { } name =>
                                        name.Split('(')[0].Split('.')[^1].Split('`')[0] is var last
                                        && name[0] == 'P'
                                            ? $"`{Snake(last)}`"
                                            : $"`{last}`",
                                    XElement element => $"`{element.Value}`",
                                    _ => ((XText)node).Value,
                                }
                            )
                    ),
                    " "
                )
                .Trim();

    [GeneratedRegex("(?<=[^A-Z])(?=[A-Z])")]
    private static partial Regex WordStart();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
