using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Getters = System.Collections.Generic.Dictionary<string, System.Func<object, object?>>;

namespace Calendaring.Templates.Interpreter;

/// <summary>
/// What a loaded template can read from each type: through the record's generated accessor if that
/// knows the type, and otherwise by reflection.
/// </summary>
internal sealed class Members
{
    public const DynamicallyAccessedMemberTypes Readable =
        DynamicallyAccessedMemberTypes.PublicProperties
        | DynamicallyAccessedMemberTypes.PublicFields;

    private static readonly ConditionalWeakTable<object, Members> ByAccessor = [];

    private readonly MemberCatalog catalog = new();
    private readonly ConcurrentDictionary<Type, Getters> types = [];

    private Members(CalendarView view) => view.DescribeMembers(catalog);

    public static Members For(CalendarView view) =>
        ByAccessor.GetOrAdd(view.Accessor, static (_, view) => new(view), view);

    public Getters Of(object value) =>
        types.TryGetValue(value.GetType(), out var getters)
            ? getters
            : types[value.GetType()] = Find(value);

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2072",
        Justification = "Extras and the types below keep their members. A member of another type that was trimmed is reported as missing."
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
    [DynamicDependency(Readable, typeof(RepeatChoice))]
    [DynamicDependency(Readable, typeof(Margins))]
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
    private Getters Find(object value) =>
        value switch
        {
            TemplateModel model => OfModel(model),
            _ when catalog.Find(value.GetType()) is { } generated => generated,

            // These lead to the whole program, block a thread, or are lists whose class is an accident.
            MemberInfo or Assembly or Module or Delegate or Task or Enum or Markup => [],
            IEnumerable
                when value.GetType().Name.StartsWith("Grouping`", StringComparison.Ordinal) =>
                Reflect(value.GetType(), withFields: false),
            IEnumerable
                when value is Array
                    || value.GetType().Namespace is null or ['S', 'y', 's', 't', 'e', 'm', ..] =>
            [],
            _ => Reflect(value.GetType(), withFields: true),
        };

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
        const BindingFlags flags = BindingFlags.Public | BindingFlags.Instance;
        var getters = new Getters();
        foreach (var property in type.GetProperties(flags))
        {
            if (
                property is { GetMethod.IsPublic: true, PropertyType.IsByRefLike: false }
                && property.GetIndexParameters().Length == 0
            )
                getters.TryAdd(
                    Names.ToSnakeCase(property.Name),
                    MethodInvoker.Create(property.GetMethod).Invoke
                );
        }
        foreach (var field in withFields ? type.GetFields(flags) : [])
            getters.TryAdd(Names.ToSnakeCase(field.Name), field.GetValue);
        return getters;
    }
}
