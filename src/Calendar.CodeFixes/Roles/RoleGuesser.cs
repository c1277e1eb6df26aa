using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.CodeFixes.Roles;

/// <summary>Gives roles to members by their names and types. In doubt, it gives none.</summary>
internal static class RoleGuesser
{
    /// <summary>The start, and the date that it needs if it is a time of day.</summary>
    public static IEnumerable<(string Role, Member Member)> ForStart(
        Member start,
        List<Member> members
    )
    {
        yield return ("Start", start);
        if (start.Kind.IsTimeOfDay() && TimeNames.FindDate(members) is { } date)
            yield return ("Date", date);
    }

    /// <summary>Every role that can be told. No member gets two.</summary>
    public static List<(string Role, Member Member)> ForType(
        ITypeSymbol type,
        Member start,
        List<Member> members
    )
    {
        var roles = ForStart(start, members).ToList();
        Give("End", TimeNames.FindEnd(members, start));
        Give("Duration", Named(member => member.Kind.IsLength(), "duration", "length"));
        Give(
            "Duration",
            Named(IsNumber, "minutes", "durationminutes", "durationinminutes", "lengthminutes")
        );
        if (start.Kind.IsTimestamp())
            Give(
                "AllDay",
                Named(
                    member => member.Kind == ValueKind.Boolean,
                    "allday",
                    "isallday",
                    "fullday",
                    "isfullday"
                )
            );

        var typeName = type.Name.ToLowerInvariant();
        Give("Zone", Named(IsZone, "timezone", "timezoneid"));
        Give("Repeat", Named(IsRule, "rrule", "recurrencerule", "repeatrule"));
        Give("Id", Named(IsCategory, "id", typeName + "id", "uid"));
        Give("Title", Named(IsText, "title", "subject", "name", typeName + "name", "summary"));
        Give("Description", Named(IsText, "description", "notes", "details", "summary"));
        Give("Url", Named(member => IsText(member) || IsUri(member), "url", "link"));
        Give("Status", Named(IsCategory, "status", typeName + "status"));
        Give("Status", Named(member => member.Kind == ValueKind.Enum, "state"));
        Give("Type", Named(IsCategory, "type", typeName + "type", "kind", "category"));
        Give(
            "Slot",
            Named(
                IsCategory,
                "slot",
                "room",
                "resource",
                "machine",
                "roomid",
                "resourceid",
                "machineid"
            )
        );
        Give("Quantity", Named(IsNumber, "quantity"));
        return roles;

        void Give(string role, Member? member)
        {
            if (member is not null && !roles.Exists(given => given.Role == role))
                roles.Add((role, member));
        }

        Member? Named(Func<Member, bool> fits, params string[] bestFirst) =>
            bestFirst
                .SelectMany(name => members.Where(member => member.PlainName == name))
                .FirstOrDefault(member =>
                    fits(member) && !roles.Exists(given => given.Member == member)
                );
    }

    private static bool IsText(Member member) => member.Kind == ValueKind.String;

    private static bool IsNumber(Member member) => member.Kind == ValueKind.Number;

    private static bool IsZone(Member member) =>
        IsText(member) || member.Kind == ValueKind.DateTimeZone;

    private static bool IsRule(Member member) =>
        IsText(member) || member.Kind == ValueKind.RepeatRule;

    private static bool IsCategory(Member member) =>
        IsKey(member.Kind) || WrapsKey(member.Symbol.ValueType().WithoutNullable());

    private static bool IsKey(ValueKind kind) =>
        kind is ValueKind.String or ValueKind.Number or ValueKind.Enum or ValueKind.Guid;

    /// <summary>Whether it is a struct or a record around one value, as a typed id is.</summary>
    private static bool WrapsKey(ITypeSymbol type)
    {
        var values = type.ValueMembers()
            .Where(member =>
                member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            )
            .ToList();
        return (type.IsRecord || type.IsValueType)
            && values is [var only]
            && IsKey(ValueKinds.Of(only.ValueType()));
    }

    private static bool IsUri(Member member)
    {
        var type = member.Symbol.ValueType().WithoutNullable();
        return type.Name == nameof(Uri) && type.IsIn("System");
    }
}
