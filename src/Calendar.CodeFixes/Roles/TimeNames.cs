using Calendaring.Generators.Records.Model;

namespace Calendaring.CodeFixes.Roles;

/// <summary>Tells starts, ends and dates by their English names.</summary>
internal static class TimeNames
{
    private static readonly string[] Fillers = ["at", "on", "date", "time", "day", "utc", "local"];

    private static readonly string[] Starts =
    [
        "start",
        "starts",
        "started",
        "begin",
        "begins",
        "from",
        "first",
        "checkin",
        "opens",
    ];

    /// <summary>
    /// These name the only time of an event. Nothing is left of "Date" or "Time".
    /// </summary>
    private static readonly string[] Moments =
    [
        "",
        "when",
        "scheduled",
        "due",
        "occurred",
        "timestamp",
    ];

    private static readonly string[] Ends =
    [
        "end",
        "ends",
        "ended",
        "finish",
        "finishes",
        "finished",
        "to",
        "until",
        "last",
        "checkout",
        "closes",
    ];

    private static readonly string[] Bookkeeping =
    [
        "created",
        "updated",
        "modified",
        "changed",
        "deleted",
    ];

    /// <summary>How well a name suits a start, best first.</summary>
    private enum Fit
    {
        Start,
        HoldsStart,
        Moment,
        Unknown,
        Unlikely,
    }

    /// <summary>Every member that could be the start, best first.</summary>
    public static List<Member> RankStarts(List<Member> members)
    {
        // Of StartDate and StartTime, the time says more, unless the event has a last day too.
        var hasLastDay = members.Exists(member => member.Kind.IsDate() && IsEnd(member));
        var hasDate = FindDate(members) is not null;
        return
        [
            .. members
                .Where(member => member.IsTime && (hasDate || !member.Kind.IsTimeOfDay()))
                .OrderBy(FitOf)
                .ThenBy(member => member.Kind.IsDate() != hasLastDay),
        ];
    }

    /// <summary>
    /// The member that is named like a start, or is the only likely one; else null.
    /// </summary>
    public static Member? FindStart(List<Member> members)
    {
        var likely = RankStarts(members).FindAll(member => FitOf(member) != Fit.Unlikely);
        return likely is [var only] ? only : likely.Find(member => FitOf(member) != Fit.Unknown);
    }

    /// <summary>Of PlannedEnd and ActualEnd, PlannedStart goes with the first.</summary>
    public static Member? FindEnd(List<Member> members, Member start)
    {
        var qualifier = Qualifier(start, Starts);
        return members
            .Where(member => member != start && member.IsSameKindOfTime(start) && IsEnd(member))
            .FirstOrDefault(end => Ends.Contains(Core(end)) || Qualifier(end, Ends) == qualifier);
    }

    /// <summary>The date for a start that is a time of day.</summary>
    public static Member? FindDate(List<Member> members) =>
        members
            .Where(member => member.Kind.IsDate() || member.Kind == ValueKind.DateTime)
            .Where(member => FitOf(member) != Fit.Unlikely)
            .OrderBy(FitOf)
            .FirstOrDefault();

    private static Fit FitOf(Member member)
    {
        if (Starts.Contains(Core(member)))
            return Fit.Start;
        if (IsEnd(member) || member.Words.Any(Bookkeeping.Contains))
            return Fit.Unlikely;
        if (member.Words.Any(Starts.Contains))
            return Fit.HoldsStart;
        return Moments.Contains(Core(member)) ? Fit.Moment : Fit.Unknown;
    }

    private static bool IsEnd(Member member) =>
        Ends.Contains(Core(member)) || member.Words.Any(Ends.Contains);

    /// <summary>The name without the words that any time may have.</summary>
    private static string Core(Member member) => string.Concat(member.Words.Except(Fillers));

    private static string Qualifier(Member member, string[] roleWords) =>
        string.Concat(member.Words.Except(Fillers).Except(roleWords));
}
