using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Calendaring.Bridges.Templates;
using Calendaring.Shared;
using Calendaring.Templates.Output.Values;
using Getters = System.Collections.Generic.Dictionary<string, System.Func<object, object?>>;

namespace Calendaring.Templates.Interpreter.Members;

/// <summary>
/// What a loaded template can read from each type: through the record's generated accessor if that
/// knows the type, and otherwise by reflection.
/// </summary>
internal sealed class MemberGetters
{
    private const DynamicallyAccessedMemberTypes Readable = DeclaredType.Readable;

    private const BindingFlags PublicInstance = BindingFlags.Public | BindingFlags.Instance;

    private static readonly ConditionalWeakTable<object, MemberGetters> ByAccessor = [];

    private readonly RecordMembers generated;
    private readonly ConcurrentDictionary<Type, Getters> byType = [];
    private readonly ConcurrentDictionary<Type, Getters> generatedByType = [];

    private MemberGetters(CalendarView view) => generated = new RecordMembers(view);

    /// <summary>The getters that all views with this one's accessor share.</summary>
    public static MemberGetters For(CalendarView view)
    {
        var key = RecordMembers.CacheKeyOf(view);
        return ByAccessor.GetOrAdd(key, static (_, view) => new MemberGetters(view), view);
    }

    /// <summary>A getter for each member of the value, by its name in templates.</summary>
    public Getters Of(object value)
    {
        var type = value.GetType();
        if (byType.TryGetValue(type, out var getters))
            return getters;

        getters = Find(value);
        byType[type] = getters;
        return getters;
    }

    /// <summary>The getters that the accessor has for a type, which need no reflection.</summary>
    public Getters GeneratedFor(Type type) =>
        generatedByType.GetOrAdd(
            type,
            static (type, known) => known.GettersOf(type) ?? [],
            generated
        );

    /// <summary>
    /// The dependencies keep, in a trimmed program, the members of those types that a view can lead
    /// to but that are no <see cref="TemplateModel"/>.
    /// </summary>
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2072",
        Justification = "Extras and the types below keep their members. "
            + "A member of another type that was trimmed is reported as missing."
    )]
    [DynamicDependency(Readable, typeof(CalendarText))]
    [DynamicDependency(Readable, typeof(MonthOptions))]
    [DynamicDependency(Readable, typeof(TimeGridOptions))]
    [DynamicDependency(Readable, typeof(KpiOptions))]
    [DynamicDependency(Readable, typeof(KpiThresholds))]
    [DynamicDependency(Readable, typeof(HeatmapOptions))]
    [DynamicDependency(Readable, typeof(AgendaOptions))]
    [DynamicDependency(Readable, typeof(TimelineOptions))]
    [DynamicDependency(Readable, typeof(RepeatPickerOptions))]
    [DynamicDependency(Readable, typeof(BookingOptions))]
    [DynamicDependency(Readable, typeof(FreeTimeOptions))]
    [DynamicDependency(Readable, typeof(EditorOptions))]
    [DynamicDependency(Readable, typeof(RepeatChoice))]
    [DynamicDependency(Readable, typeof(Margins))]
    [DynamicDependency(Readable, typeof(SvgOptions))]
    [DynamicDependency(Readable, typeof(PixelBox))]
    [DynamicDependency(Readable, typeof(EventCategory))]
    [DynamicDependency(Readable, typeof(LocalDate))]
    [DynamicDependency(Readable, typeof(LocalTime))]
    [DynamicDependency(Readable, typeof(LocalDateTime))]
    [DynamicDependency(Readable, typeof(OffsetDateTime))]
    [DynamicDependency(Readable, typeof(ZonedDateTime))]
    [DynamicDependency(Readable, typeof(DateTimeZone))]
    [DynamicDependency(Readable, typeof(Offset))]
    [DynamicDependency(Readable, typeof(Duration))]
    [DynamicDependency(Readable, typeof(Period))]
    [DynamicDependency(Readable, typeof(DateOnly))]
    [DynamicDependency(Readable, typeof(TimeOnly))]
    [DynamicDependency(Readable, typeof(DateTime))]
    [DynamicDependency(Readable, typeof(DateTimeOffset))]
    [DynamicDependency(Readable, typeof(TimeSpan))]
    [DynamicDependency(Readable, typeof(Uri))]
    [DynamicDependency(Readable, typeof(KeyValuePair<,>))]
    private Getters Find(object value)
    {
        if (value is TemplateModel model)
            return OfModel(model);
        if (generated.GettersOf(value.GetType()) is { } getters)
            return getters;
        if (IsOpaque(value))
            return [];

        // A group has a key to show, though it is one of the framework's lists.
        if (IsLinqGroup(value))
            return Reflect(value.GetType(), withFields: false);
        if (IsFrameworkList(value))
            return [];
        return Reflect(value.GetType(), withFields: true);
    }

    /// <summary>
    /// Whether its members would lead to the whole program or block a thread, or it is only there
    /// to be printed.
    /// </summary>
    public static bool IsOpaque(object value) =>
        value is MemberInfo or Assembly or Module or Delegate or Task or Enum or Markup;

    private static bool IsLinqGroup(object value) =>
        value is IEnumerable
        && value.GetType().Name.StartsWith("Grouping`", StringComparison.Ordinal);

    /// <summary>Such a list shows only its items, since its class is an accident.</summary>
    private static bool IsFrameworkList(object value)
    {
        if (value is not IEnumerable)
            return false;

        // The lists that the C# compiler makes have no namespace.
        var space = value.GetType().Namespace;
        return value is Array
            || space is null
            || space.StartsWith("System", StringComparison.Ordinal);
    }

    /// <summary>
    /// Trimming keeps the models' properties only if it sees their type asked of a parameter. It
    /// does not follow a cast.
    /// </summary>
    private static Getters OfModel(TemplateModel model) =>
        Reflect(model.GetType(), withFields: false);

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "View models have no public fields."
    )]
    private static Getters Reflect(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] Type type,
        bool withFields
    )
    {
        var getters = new Getters();
        foreach (var property in type.GetProperties(PublicInstance))
        {
            if (!DeclaredType.IsReadable(property))
                continue;

            var invoker = MethodInvoker.Create(property.GetMethod!);
            getters.TryAdd(Names.ToSnakeCase(property.Name), invoker.Invoke);
        }

        if (withFields)
        {
            foreach (var field in type.GetFields(PublicInstance))
                getters.TryAdd(Names.ToSnakeCase(field.Name), field.GetValue);
        }

        return getters;
    }
}
