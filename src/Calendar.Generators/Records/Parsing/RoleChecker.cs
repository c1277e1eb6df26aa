using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Finds the mistakes in a record's roles.</summary>
internal sealed class RoleChecker(
    INamedTypeSymbol type,
    AttributeData marker,
    Compilation compilation
)
{
    private const string OtherGenerators =
        " A member that another source generator adds cannot be seen from this one: declare it as a partial property, or write an EventAccessor by hand.";

    private readonly List<Problem> problems = [];

    public List<Problem> Check(List<RoleClaim> claims, RecordOptions options)
    {
        var first = new Dictionary<Role, RoleClaim>();
        var sound = new Dictionary<Role, RoleClaim>();
        foreach (var claim in claims)
        {
            if (claim.Role != Role.Subtitle && first.TryGetValue(claim.Role, out var earlier))
            {
                Report(Rules.RoleTwice, claim, claim.Name, Word(claim.Role), earlier.Name);
                continue;
            }
            first[claim.Role] = claim;
            if (IsReadable(claim) && Fits(claim))
                sound[claim.Role] = claim;
        }

        if (!first.ContainsKey(Role.Start))
            problems.Add(
                Problem.Of(
                    Rules.NoStart,
                    marker.Location(),
                    type.Name,
                    HasGeneratorAttributes ? OtherGenerators : ""
                )
            );
        else if (sound.TryGetValue(Role.Start, out var start))
            CheckTimes(start, sound, hasDate: first.ContainsKey(Role.Date));

        if (
            options.Utc
            && sound.TryGetValue(Role.Start, out var timed)
            && !sound.Values.Any(claim =>
                claim.Role <= Role.End && Kind(claim) == ValueKind.DateTime
            )
        )
            Report(
                Rules.Misplaced,
                timed,
                "Utc applies only to a start or end that is a DateTime. Remove it."
            );
        if (options.ExclusiveEnd && !first.ContainsKey(Role.End))
            problems.Add(
                Problem.Of(
                    Rules.Misplaced,
                    RoleFinder.ArgumentLocation(marker, "ExclusiveEnd"),
                    "ExclusiveEnd needs an end. Name one, or remove it."
                )
            );
        if (options.Unit is not null && !first.ContainsKey(Role.Quantity))
            problems.Add(
                Problem.Of(
                    Rules.Misplaced,
                    RoleFinder.ArgumentLocation(marker, "Unit"),
                    "Unit needs a quantity. Name one, or remove it."
                )
            );
        return problems;
    }

    private bool HasGeneratorAttributes =>
        RoleFinder.Members(type).Any(IsSourceOfGeneratedProperty);

    private static bool IsSourceOfGeneratedProperty(ISymbol member) =>
        member is IFieldSymbol { DeclaredAccessibility: Accessibility.Private }
        && member
            .GetAttributes()
            .Any(attribute =>
                attribute.AttributeClass?.Name
                    is "ObservablePropertyAttribute"
                        or "ReactiveAttribute"
                        or "AutoNotifyAttribute"
            );

    private static ValueKind Kind(RoleClaim claim) => RoleFinder.KindOf(claim.Role, claim.Member!);

    private static string Word(Role role) =>
        role == Role.AllDay ? "all-day flag" : Names.ToSnakeCase(role.ToString()).Replace('_', ' ');

    private static string Describe(ValueKind kind) =>
        kind.IsDate() ? "a date"
        : kind.IsTimeOfDay() ? "a time of day"
        : "a timestamp";

    /// <summary>The types that the role takes, if this is not one of them.</summary>
    private static string? Expected(Role role, ValueKind kind) =>
        role switch
        {
            Role.Start
            or Role.End when !(kind.IsDate() || kind.IsTimestamp() || kind.IsTimeOfDay()) =>
                "DateOnly, DateTime, DateTimeOffset, LocalDate, LocalDateTime, Instant, OffsetDateTime or ZonedDateTime, or TimeOnly or LocalTime beside an [EventDate]",
            Role.Date when !(kind.IsDate() || kind == ValueKind.DateTime) =>
                "DateOnly, LocalDate or DateTime",
            Role.Duration
                when kind
                    is not (
                        ValueKind.TimeSpan
                        or ValueKind.Duration
                        or ValueKind.Period
                        or ValueKind.Number
                    ) => "TimeSpan, Duration, Period or a number of minutes",
            Role.AllDay when kind != ValueKind.Boolean => "bool",
            Role.Zone when kind is not (ValueKind.String or ValueKind.DateTimeZone) =>
                "a string with an IANA or Windows id, or DateTimeZone",
            Role.Status
            or Role.Type
            or Role.Slot
                when kind is not (ValueKind.Enum or ValueKind.String or ValueKind.Number) =>
                "an enum, a string or a number",
            Role.Quantity when kind != ValueKind.Number =>
                "a number type, such as int, double or decimal",
            Role.Repeat when kind is not (ValueKind.String or ValueKind.RepeatRule) =>
                "a string with an RFC 5545 rule, or RepeatRule",
            Role.ExcludedDates or Role.AddedDates when !(kind.IsDate() || kind.IsTimestamp()) =>
                "a list of the start's type, or of DateOnly or LocalDate",
            Role.Color when kind != ValueKind.String => "a string with a CSS colour",
            _ => null,
        };

    private bool IsReadable(RoleClaim claim)
    {
        if (claim.Member is not { } member)
        {
            var mend =
                claim.Attribute is not null
                    ? " Put the attribute on the property that holds this parameter."
                : HasGeneratorAttributes ? OtherGenerators
                : Names.DidYouMean(
                    claim.Name,
                    RoleFinder.Members(type).Select(candidate => candidate.Name)
                )
                    is { Length: > 0 } guess
                    ? guess
                : " Name one that it has." + OtherGenerators;
            return Report(Rules.NoSuchMember, claim, type.Name, claim.Name, mend);
        }
        if (IsSourceOfGeneratedProperty(member))
            return Report(
                Rules.NoSuchMember,
                claim,
                type.Name,
                member.Name,
                " The field of that name is private." + OtherGenerators
            );

        var getter = member is IPropertySymbol property ? property.Getter() : member;
        var obstacle = member switch
        {
            { IsStatic: true } => "it is static",
            IPropertySymbol { IsIndexer: true } => "it is an indexer",
            _ when getter is null => "it has no getter",
            _ when !member.CanBeReferencedByName
                    || !SymbolEqualityComparer.Default.Equals(
                        member,
                        RoleFinder.Members(type).FirstOrDefault(m => m.Name == member.Name)
                    ) => "it is implemented only through its interface",
            _ when !compilation.IsSymbolAccessibleWithin(getter, compilation.Assembly) =>
                "it is private or protected",
            _ when member.IsRetired() => "it is obsolete",
            _ => null,
        };
        return obstacle is null || Report(Rules.Unreadable, claim, member.Name, obstacle);
    }

    private bool Fits(RoleClaim claim)
    {
        var valueType = claim.Member!.ValueType();
        var isPrintable =
            valueType.CanBeHeld()
            && (
                claim.Role is Role.ExcludedDates or Role.AddedDates
                || valueType.SpecialType == SpecialType.System_String
                || valueType.ElementType() is null
                || valueType
                    .Lineage()
                    .Any(owner =>
                        owner.GetMembers(nameof(ToString)).Any(method => method.IsOverride)
                        && owner.SpecialType == SpecialType.None
                    )
            );
        if (
            (
                isPrintable
                    ? Expected(claim.Role, Kind(claim))
                    : Expected(claim.Role, ValueKind.Other) ?? "a string or another printable type"
            ) is
            { } expected
        )
            return Report(
                Rules.WrongType,
                claim,
                claim.Member!.Name,
                valueType.Display(),
                Word(claim.Role),
                expected
            );
        if (
            claim is { Role: Role.Color, Attribute: { } color }
            && (
                color.ConstructorArguments is [{ IsNull: false }] || color.NamedArguments.Length > 0
            )
        )
            return Report(
                Rules.Misplaced,
                claim,
                "On a record's member, [EventColor] takes no arguments, because the member holds the colour. Remove them."
            );
        if (claim.Attribute?.Named("Level") is int level and < 1)
            return Report(
                Rules.Misplaced,
                claim,
                $"Subtitle levels count from 1, so {level} is no line. Use 1 or more."
            );
        return true;
    }

    private void CheckTimes(RoleClaim start, Dictionary<Role, RoleClaim> sound, bool hasDate)
    {
        var kind = Kind(start);
        if (sound.TryGetValue(Role.End, out var end) && Describe(Kind(end)) != Describe(kind))
            Report(
                Rules.MixedTimes,
                end,
                end.Member!.Name,
                Describe(Kind(end)),
                start.Member!.Name,
                Describe(kind)
            );
        foreach (
            var list in sound.Values.Where(claim =>
                claim.Role is Role.ExcludedDates or Role.AddedDates
                && kind.IsDate()
                && !Kind(claim).IsDate()
            )
        )
            Report(
                Rules.WrongType,
                list,
                list.Member!.Name,
                list.Member.ValueType().Display(),
                Word(list.Role),
                "a list of DateOnly or LocalDate, since the start is a date"
            );
        if (kind.IsTimeOfDay() && !hasDate)
            Report(Rules.TimeWithoutDate, start, start.Member!.Name);
        if (!kind.IsTimeOfDay() && sound.TryGetValue(Role.Date, out var date))
            Report(
                Rules.Misplaced,
                date,
                $"The start '{start.Member!.Name}' has its own date, so a separate one does not apply. Remove it, or make the start a TimeOnly or LocalTime."
            );
    }

    /// <summary>Always false, so that a check can return it.</summary>
    private bool Report(DiagnosticDescriptor rule, RoleClaim claim, params string[] arguments)
    {
        var isHere = claim.Location?.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree);
        problems.Add(Problem.Of(rule, isHere ? claim.Location : marker.Location(), arguments));
        return false;
    }
}
