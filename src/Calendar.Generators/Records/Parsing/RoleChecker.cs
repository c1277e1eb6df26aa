using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Model;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Finds the mistakes in one record's roles. <see cref="ClaimChecker"/> looks at each claim alone,
/// and this class at how they go together.
/// </summary>
internal sealed class RoleChecker(
    INamedTypeSymbol type,
    Compilation compilation,
    RoleProblems problems
)
{
    /// <summary>The claim to each role, sound or not.</summary>
    private readonly Dictionary<Role, RoleClaim> claimed = [];

    /// <summary>Only sound claims are compared, so that one mistake gives one message.</summary>
    private readonly Dictionary<Role, RoleClaim> sound = [];

    public void Check(List<RoleClaim> claims, RecordOptions options)
    {
        CheckEach(claims);
        CheckTimes();
        CheckOptions(options);
    }

    private static string Describe(ValueKind time)
    {
        if (time.IsDate())
            return "a date";
        return time.IsTimeOfDay() ? "a time of day" : "a timestamp";
    }

    private void CheckEach(List<RoleClaim> claims)
    {
        var claimChecker = new ClaimChecker(type, compilation, problems);
        foreach (var claim in claims)
        {
            var role = claim.Definition;
            if (!role.AllowsMany && claimed.TryGetValue(claim.Role, out var earlier))
            {
                problems.AtClaim(claim, Rules.RoleTwice, claim.Name, role.Noun, earlier.Name);
                continue;
            }

            claimed[claim.Role] = claim;
            if (claimChecker.Check(claim))
                sound[claim.Role] = claim;
        }
    }

    private void CheckTimes()
    {
        if (!claimed.ContainsKey(Role.Start))
        {
            var advice = OtherGenerators.AddMembersTo(type) ? OtherGenerators.Advice : "";
            problems.AtMarker(Rules.NoStart, type.Name, advice);
        }
        else if (sound.TryGetValue(Role.Start, out var start))
        {
            CheckEnd(start);
            CheckDateLists(start);
            CheckDate(start);
        }
    }

    private void CheckEnd(RoleClaim start)
    {
        if (!sound.TryGetValue(Role.End, out var end))
            return;

        var startIs = Describe(start.Kind);
        var endIs = Describe(end.Kind);
        if (startIs != endIs)
            problems.AtClaim(
                end,
                Rules.MixedTimes,
                end.MemberName,
                endIs,
                start.MemberName,
                startIs
            );
    }

    private void CheckDateLists(RoleClaim start)
    {
        if (!start.Kind.IsDate())
            return;

        var lists = sound.Values.Where(claim => claim.Definition.Value == RoleValue.DateList);
        foreach (var list in lists.Where(list => !list.Kind.IsDate()))
            problems.WrongType(list, "a list of DateOnly or LocalDate, since the start is a date");
    }

    /// <summary>
    /// A start that is a time of day needs a date, and no other start may have one.
    /// </summary>
    private void CheckDate(RoleClaim start)
    {
        if (start.Kind.IsTimeOfDay())
        {
            if (!claimed.ContainsKey(Role.Date))
                problems.AtClaim(start, Rules.TimeWithoutDate, start.MemberName);
        }
        else if (sound.TryGetValue(Role.Date, out var date))
        {
            var message =
                $"The start '{start.MemberName}' has its own date, so a separate one does not "
                + "apply. Remove it, or make the start a TimeOnly or LocalTime.";
            problems.AtClaim(date, Rules.Misplaced, message);
        }
    }

    private void CheckOptions(RecordOptions options)
    {
        var hasDateTime = IsDateTime(Role.Start) || IsDateTime(Role.End);
        if (options.Utc && !hasDateTime && sound.TryGetValue(Role.Start, out var start))
        {
            var message = "Utc applies only to a start or end that is a DateTime. Remove it.";
            problems.AtClaim(start, Rules.Misplaced, message);
        }

        if (options.ExclusiveEnd && !claimed.ContainsKey(Role.End))
        {
            var message = "ExclusiveEnd needs an end. Name one, or remove it.";
            problems.AtOption("ExclusiveEnd", Rules.Misplaced, message);
        }

        if (claimed.TryGetValue(Role.SlotLabel, out var label) && !claimed.ContainsKey(Role.Slot))
            problems.AtClaim(
                label,
                Rules.Misplaced,
                "SlotLabel needs a slot. Name one, or remove it."
            );

        if (options.Unit is not null && !claimed.ContainsKey(Role.Quantity))
        {
            var message = "Unit needs a quantity. Name one, or remove it.";
            problems.AtOption("Unit", Rules.Misplaced, message);
        }
    }

    private bool IsDateTime(Role role) =>
        sound.TryGetValue(role, out var claim) && claim.Kind == ValueKind.DateTime;
}
