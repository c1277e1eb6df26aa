using Calendaring.Generators.Records.Model;
using static Calendaring.Generators.Records.Emit.Condition;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// The condition on which a record may touch a range of days. It only compares columns with values,
/// so that a database can run it, and errs on the wide side: the calendar decides exactly.
/// </summary>
/// <remarks>
/// It compares with the variables that <see cref="QueryEmitter"/> declares: <c>before</c>,
/// <c>since</c>, <c>ending</c> and <c>earliest</c>.
/// </remarks>
internal sealed class TouchingFilter(RecordModel model)
{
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

    /// <summary>The member that holds the last date; null if no column does.</summary>
    public RoleMember? End => DatedEnd is { IsComputed: false } end ? end : null;

    /// <summary>Whether the condition compares with <c>since</c>.</summary>
    public bool UsesSince => End is not { ReadsNullable: false } && ReachesWithoutEnd() is not null;

    /// <summary>
    /// Beside a date, an end is only a time of day, and says nothing of the days.
    /// </summary>
    private RoleMember? DatedEnd => model[Role.Date] is null ? model[Role.End] : null;

    /// <summary>The kind of value that a member is compared with.</summary>
    public static ValueKind BoundKind(RoleMember member) =>
        HasOperators(member) ? member.Kind : ValueKind.Instant;

    /// <param name="hasEarliest">Whether it is known how long a single event can be.</param>
    public Condition Build(bool hasEarliest)
    {
        var isRecent = hasEarliest ? Compare(Start, ">= earliest") : null;
        var touchesByItself = All(isRecent, HasStarted(), ReachesRange());
        return Any(touchesByItself, MayRepeatIntoRange(), HasAddedDates());
    }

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

    private Condition HasStarted() => Compare(Start, "< before");

    /// <summary>
    /// Whether a record that started earlier reaches the range. Null if no column can tell, so that
    /// any may.
    /// </summary>
    private Condition? ReachesRange()
    {
        if (End is not { } end)
            return ReachesWithoutEnd();

        var endsLateEnough = Compare(end, ">= ending");
        if (!end.ReadsNullable)
            return endsLateEnough;

        return Any(endsLateEnough, All(IsAbsent(end), ReachesWithoutEnd()));
    }

    /// <summary>A record that lasts a day at most must start near the range to reach it.</summary>
    private Condition? ReachesWithoutEnd()
    {
        var startsNearby = Compare(Start, ">= since");
        if (model[Role.Duration] is not { } duration)
            return DatedEnd is { IsComputed: true } ? null : startsNearby;

        var isMinutesColumn =
            !duration.IsComputed && NumberTypesOfDatabases.Contains(duration.Type);
        if (!isMinutesColumn)
            return null;

        return Any(startsNearby, Reaching(duration, Test($"{duration.Access} > {MinutesPerDay}")));
    }

    private Condition? MayRepeatIntoRange()
    {
        if (model[Role.Repeat] is not { } rule)
            return null;
        if (rule.IsComputed)
            return HasStarted();

        var isNotBlank = rule.Kind == ValueKind.String ? Test($"{rule.Access} != \"\"") : null;
        return Reaching(rule, IsPresent(rule), isNotBlank, HasStarted());
    }

    /// <summary>An added date may lie anywhere, even before the start.</summary>
    private Condition? HasAddedDates()
    {
        if (model[Role.AddedDates] is not { } dates)
            return null;
        if (dates.IsComputed)
            return Test("true");

        var hasAny = Test($"Enumerable.Any({dates.ValueAccess})");
        return Reaching(dates, dates.MayBeNull ? IsPresent(dates) : null, hasAny);
    }
}
