using System.Reflection;
using Calendaring.Bridges.Templates;
using Calendaring.Shared;
using Getters = System.Collections.Generic.Dictionary<string, System.Func<object, object?>>;

namespace Calendaring.Templates.Output.Exports;

/// <summary>
/// The members that go into JSON: those of our models, and those that the record's accessor
/// describes. No other class is read, since it may have more than its declared type shows.
/// </summary>
internal sealed class JsonMembers(CalendarView view)
{
    private readonly RecordMembers described = new(view);
    private readonly Dictionary<Type, Getters?> byType = [];

    /// <summary>
    /// A getter for each member, by its name in templates; null if none is known.
    /// </summary>
    public Getters? Of(object value)
    {
        var type = value.GetType();
        if (byType.TryGetValue(type, out var getters))
            return getters;

        getters = value is TemplateModel model ? OfModel(model) : described.GettersOf(type);
        byType[type] = getters;
        return getters;
    }

    /// <summary>
    /// Trimming keeps a model's properties when its type is asked of a parameter.
    /// </summary>
    private static Getters OfModel(TemplateModel model)
    {
        var getters = new Getters();
        var properties = model.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (var property in properties.Where(IsReadable))
        {
            var invoker = MethodInvoker.Create(property.GetMethod!);
            getters.TryAdd(Names.ToSnakeCase(property.Name), invoker.Invoke);
        }
        return getters;
    }

    private static bool IsReadable(PropertyInfo property) =>
        property is { GetMethod.IsPublic: true, PropertyType.IsByRefLike: false }
        && property.GetIndexParameters().Length == 0;
}
