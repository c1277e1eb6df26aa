using System.Globalization;

namespace Calendaring.Events.Kinds;

/// <summary>Puts the records of two calendars into one.</summary>
internal sealed class Merger
{
    private readonly List<object> items = [];
    private readonly List<RecordKind<object>> kinds = [];
    private readonly string? unit;

    private Merger(string? unit) => this.unit = unit;

    /// <summary>
    /// The first one's settings hold, and the second's categories follow its own.
    /// </summary>
    /// <param name="first">The first calendar.</param>
    /// <param name="second">The second.</param>
    /// <param name="secondName">What to call the second's kind; null to go by its type.</param>
    public static RecordSet<object> Merge<TFirst, TSecond>(
        RecordSet<TFirst> first,
        RecordSet<TSecond> second,
        string? secondName
    )
    {
        var own = first.Settings;
        var other = second.Settings;
        var hasOwnQuantities = own.Unit is not null || HasQuantities(first);
        var settings = own with
        {
            Statuses = own.Statuses.FollowedBy(other.Statuses),
            Types = own.Types.FollowedBy(other.Types),
            Slots = own.Slots.FollowedBy(other.Slots),
            Unit = hasOwnQuantities ? own.Unit : other.Unit,
        };

        var merger = new Merger(settings.Unit);
        merger.Add(first, name: null);
        merger.Add(second, secondName);
        var allKinds = new RecordKinds<object>([.. merger.kinds]);
        return new RecordSet<object>([.. merger.items], allKinds, settings);
    }

    private static bool HasQuantities<T>(RecordSet<T> records) =>
        records.Kinds.HasRole(EventRole.Quantity);

    /// <summary>A generic type's name is cut before its arity.</summary>
    private static string NameOf(Type type) => type.Name.Split('`')[0];

    private void Add<T>(RecordSet<T> records, string? name)
    {
        if (name is not null)
            CheckName(name, records.Kinds.All.Count);

        foreach (var item in records.Items)
            items.Add(item!);
        foreach (var kind in records.Kinds.All)
            kinds.Add(Widen(kind, FreeName(name ?? kind.Name ?? NameOf(typeof(T)))));
    }

    private RecordKind<object> Widen<T>(RecordKind<T> kind, string name)
    {
        var accessor = kind.Accessor is KindAccessor merged
            ? merged.In(name, unit)
            : new KindAccessor<T>(kind.Accessor, name, unit);
        var widened = new RecordKind<object>(accessor, kind.Count);
        if (kind.OnBadRecord is not { } report)
            return widened;

        return widened with
        {
            OnBadRecord = (item, fault) => report((T)item, fault),
        };
    }

    /// <summary>A second kind of one name is numbered: Visit, Visit2.</summary>
    private string FreeName(string wanted)
    {
        var name = wanted;
        for (var number = 2; IsTaken(name); number++)
            name = string.Create(CultureInfo.InvariantCulture, $"{wanted}{number}");
        return name;
    }

    private bool IsTaken(string name) => kinds.Exists(kind => kind.Name == name);

    private void CheckName(string kind, int kindCount)
    {
        if (string.IsNullOrWhiteSpace(kind) || kind.Contains(KindAccessor.IdSeparator))
            throw Refuse($"A kind needs a name, with no '{KindAccessor.IdSeparator}' in it.");
        if (kindCount > 1)
            throw Refuse("The other calendar has several kinds. Name each as it is merged.");
        if (IsTaken(kind))
            throw Refuse($"There is a kind called '{kind}' already.");

        static ArgumentException Refuse(string message) => new(message, nameof(kind));
    }
}
