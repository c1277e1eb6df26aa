using System.Collections;
using System.Reflection;
using Calendaring.Bridges.Templates;
using Calendaring.Shared;
using Calendaring.Templates.Output.Values;
using Members = System.Collections.Generic.Dictionary<
    string,
    Calendaring.Templates.Output.Values.DeclaredType.Member
>;

namespace Calendaring.Templates.Output.Exports;

/// <summary>
/// The members that go into JSON: those of our models, those that the record's accessor describes,
/// and those of the program's classes that extras lead to. A value shows no more than its declared
/// type does.
/// </summary>
internal sealed class JsonMembers(TemplateWriter page)
{
    /// <summary>Stands for a declared type that is not known.</summary>
    public static readonly Type Unknown = typeof(object);

    private readonly RecordMembers described = new(page.View);
    private readonly Dictionary<Type, Members?> byType = [];

    public ExtraTypes Extras { get; } = new();

    /// <summary>The type to write a value as, when nothing that holds it says.</summary>
    /// <exception cref="CalendarTemplateException">It may be one of several that differ.</exception>
    public Type TypeOf(object value)
    {
        if (value is TemplateModel || DeclaredType.IsPlain(value.GetType()))
            return value.GetType();

        List<Type> types = [.. Extras.TypesGivenTo(value)];
        if (types.Count == 0)
            types = PossibleTypesOf(value);

        // The two paths name the extras in different orders.
        types.Sort((left, right) => string.CompareOrdinal(left.ToString(), right.ToString()));

        // Each item of a list can still be asked about.
        if (types.Count == 0 || (types.Count > 1 && types.TrueForAll(ExtraTypes.IsList)))
            return Unknown;
        if (types.Find(type => !ShowTheSame(type, types[0])) is { } other)
            throw Ambiguous(types[0], other);
        return types[0];
    }

    /// <summary>Each member, by its name in templates; null if none is known.</summary>
    public Members? Of(object value, Type declared)
    {
        if (value is not TemplateModel model)
            return Of(declared);

        if (!byType.TryGetValue(model.GetType(), out var members))
        {
            members = OfModel(model);
            byType[model.GetType()] = members;
        }
        return members;
    }

    /// <summary>
    /// Trimming keeps a model's properties when its type is asked of a parameter.
    /// </summary>
    private static Members OfModel(TemplateModel model)
    {
        var members = new Members();
        var properties = model.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (var property in properties.Where(DeclaredType.IsReadable))
        {
            var invoker = MethodInvoker.Create(property.GetMethod!);
            members.TryAdd(
                Names.ToSnakeCase(property.Name),
                new(invoker.Invoke, property.PropertyType)
            );
        }
        return members;
    }

    private Members? Of(Type type)
    {
        if (!byType.TryGetValue(type, out var members))
        {
            members = OfExtra(type) ?? OfRecord(type);
            byType[type] = members;
        }
        return members;
    }

    /// <summary>What formats itself is written as text.</summary>
    private Members? OfExtra(Type type)
    {
        var isData = ExtraTypes.IsOwn(type) && !type.IsAssignableTo(typeof(IFormattable));
        if (!isData || !Extras.Contains(type))
            return null;
        return DeclaredType.Of(type).Members is { Count: > 0 } members ? members : null;
    }

    /// <summary>Trimming may have left no word of what a member is declared as.</summary>
    private Members? OfRecord(Type type)
    {
        return described
            .GettersOf(type)
            ?.ToDictionary(
                getter => getter.Key,
                getter => new DeclaredType.Member(getter.Value, TypeOfMember(getter.Key))
            );

        Type TypeOfMember(string name) =>
            DeclaredType.Of(type).Members.TryGetValue(name, out var member) ? member.Type : Unknown;
    }

    private List<Type> PossibleTypesOf(object value)
    {
        var fitting = Extras.TypesFitting(value);
        if (value is IEnumerable)
            return [.. fitting.Where(ExtraTypes.IsOwn)];

        // Its own class, if the accessor describes that, may have come from a record.
        var ownClass = value.GetType();
        return OfRecord(ownClass) is null ? [.. fitting] : [.. fitting, ownClass];
    }

    private bool ShowTheSame(Type first, Type second) =>
        NamesIn(first).ToHashSet().SetEquals(NamesIn(second));

    private IEnumerable<string> NamesIn(Type type) => Of(type)?.Keys ?? Enumerable.Empty<string>();

    private CalendarTemplateException Ambiguous(Type first, Type second) =>
        page.Fault(
            $"Cannot tell whether to write the value as '{ValueKinds.TypeName(first)}' "
                + $"or as '{ValueKinds.TypeName(second)}'. {JsonText.Advice}"
        );
}
