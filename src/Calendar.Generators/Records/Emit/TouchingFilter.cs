using Calendaring.Generators.Records.Model;
using static Calendaring.Generators.Records.Emit.Condition;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// The condition on which a record may touch a range of days. It only compares columns with values,
/// so that a database can run it, and errs on the wide side: the calendar decides exactly.
/// </summary>
/// <remarks>
/// It compares with the variables that <see cref="QueryEmitter"/> declares: <c>before</c>,
/// <c>since</c>, <c>ending</c> and <c>earliest</c>. It is a flat list of alternatives that each
/// compare the start, since a database avoids a scan only if each alternative can use an index.
/// </remarks>
internal sealed class TouchingFilter(RecordModel model)
{
    /// <summary>The class whose calls mark the tests that not every database can run.</summary>
    public const string Marks = "RecordQueries";

    private const int MinutesPerDay = 1440;

    private static readonly HashSet<string> NumberTypesOfDatabases =
    [
        "short",
        "ushort",
        "int",
        "uint",
        "long",
        "ulong",
        "float",
        "double",
        "decimal",
    ];

    /// <summary>The member that holds the first date.</summary>
    public RoleMember Start { get; } = model[Role.Date] ?? model[Role.Start]!;

    /// <summary>
    /// The member that holds the last date. Beside a date, an end is only a time of day.
    /// </summary>
    public RoleMember? End { get; } = model[Role.Date] is null ? model[Role.End] : null;

    /// <summary>Whether the condition compares with <c>since</c>.</summary>
    public bool UsesSince =>
        End is not { ReadsNullable: false } && WaysWithoutEnd(hasEarliest: false).Length > 0;

    /// <summary>The kind of value that a member is compared with.</summary>
    public static ValueKind BoundKind(RoleMember member) =>
        HasOperators(member) ? member.Kind : ValueKind.Instant;

    /// <param name="hasEarliest">Whether it is known how long a single event can be.</param>
    public Condition Build(bool hasEarliest) =>
        Any([.. WaysByItself(hasEarliest), MayRepeatIntoRange(), .. WaysByAddedDates()]);

    private static bool HasOperators(RoleMember member) =>
        member.Kind is not (ValueKind.OffsetDateTime or ValueKind.ZonedDateTime);

    /// <summary>A test of a member, which fails where there is a null on its path.</summary>
    private static Condition Reaching(RoleMember member, params Condition?[] tests) =>
        All([.. member.NullableOwners.Select(owner => Test($"{owner} != null")), .. tests]);

    private static Condition IsPresent(RoleMember member) => Test($"{member.Access} != null");

    private static Condition IsAbsent(RoleMember member)
    {
        var owners = member.NullableOwners;
        var chains = member.IsNullable ? owners.Append(member.Access) : owners;
        return Any([.. chains.Select(chain => Test($"{chain} == null"))]);
    }

    private static Condition Compare(RoleMember member, string comparison)
    {
        if (HasOperators(member))
            return Reaching(member, Test($"{member.Access} {comparison}"));

        var asInstant = Test($"{member.ValueAccess}.ToInstant() {comparison}");
        return Reaching(member, member.IsNullable ? IsPresent(member) : null, asInstant);
    }

    /// <summary>
    /// A member that seems computed may have a private setter in another assembly, so it is left to
    /// the query to find out whether it has a column.
    /// </summary>
    private static Condition IfStored(RoleMember member, Condition test) =>
        member.IsComputed ? Test($"{Marks}.IfStored({test})") : test;

    /// <summary>Null if no database can tell.</summary>
    private static Condition? MayExceedDay(RoleMember duration, bool hasEarliest)
    {
        if (NumberTypesOfDatabases.Contains(duration.Type))
        {
            var isLong = Test($"{duration.Access} > {MinutesPerDay}");
            return IfStored(duration, Reaching(duration, isLong));
        }

        // With a lower bound at hand, it does not pay to find out how the length is stored.
        if (hasEarliest || duration.Kind is not (ValueKind.TimeSpan or ValueKind.Duration))
            return null;

        var hasOwners = duration.NullableOwners.Any()
            ? IfStored(duration, Reaching(duration))
            : null;
        return All(hasOwners, Test($"{Marks}.MayExceedDay({duration.Access})"));
    }

    private Condition HasStarted() => Compare(Start, "< before");

    /// <summary>The ways in which a record touches the range without repeating.</summary>
    private Condition[] WaysByItself(bool hasEarliest)
    {
        var ways = WaysToReachRange(hasEarliest);
        if (!hasEarliest)
            return [.. ways.DefaultIfEmpty().Select(way => All(HasStarted(), way))];

        // One stretch of the index on the start has them all.
        var reaches = ways.Length > 0 ? Any([.. ways]) : null;
        return [All(Compare(Start, ">= earliest"), HasStarted(), reaches)];
    }

    /// <summary>
    /// The ways in which a record that started earlier reaches the range. Empty if no column can
    /// tell, so that any may.
    /// </summary>
    private Condition[] WaysToReachRange(bool hasEarliest)
    {
        if (End is not { } end)
            return WaysWithoutEnd(hasEarliest);

        var endsLateEnough = IfStored(end, Compare(end, ">= ending"));
        if (!end.ReadsNullable)
            return [endsLateEnough];

        var hasNoEnd = IfStored(end, IsAbsent(end));
        var withoutEnd = WaysWithoutEnd(hasEarliest).DefaultIfEmpty();
        return [endsLateEnough, .. withoutEnd.Select(way => All(hasNoEnd, way))];
    }

    /// <summary>A record that lasts a day at most must start near the range to reach it.</summary>
    private Condition[] WaysWithoutEnd(bool hasEarliest)
    {
        var startsNearby = Compare(Start, ">= since");
        if (model[Role.Duration] is not { } duration)
            return [startsNearby];

        return MayExceedDay(duration, hasEarliest) is { } isLong ? [startsNearby, isLong] : [];
    }

    private Condition? MayRepeatIntoRange()
    {
        if (model[Role.Repeat] is not { } rule)
            return null;

        var isNotBlank = rule.Kind == ValueKind.String ? Test($"{rule.Access} != \"\"") : null;
        return All(IfStored(rule, Reaching(rule, IsPresent(rule), isNotBlank)), HasStarted());
    }

    /// <summary>
    /// An added date may lie anywhere, even before the start. Every start is spelt out all the
    /// same, since SQLite uses a partial index only for a test of its column.
    /// </summary>
    private Condition[] WaysByAddedDates()
    {
        if (model[Role.AddedDates] is not { } dates)
            return [];

        // An ImmutableArray that was never set cannot be read, and equals null.
        var mayBeUnset = dates.IsComputed && dates.Type.Contains(".ImmutableArray<");
        var isPresent = dates.MayBeNull || mayBeUnset ? IsPresent(dates) : null;
        var isNotEmpty = Test($"Enumerable.Any({dates.ValueAccess})");
        var hasAny = IfStored(dates, Reaching(dates, isPresent, isNotEmpty));

        List<Condition> starts = [HasStarted(), Compare(Start, ">= before")];
        if (Start.ReadsNullable)
            starts.Add(IsAbsent(Start));
        return [.. starts.Select(start => All(hasAny, start))];
    }
}
