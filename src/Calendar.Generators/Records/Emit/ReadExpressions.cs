using Calendaring.Generators.Records.Model;
using static Calendaring.Generators.Records.Emit.AccessorEmitter;

namespace Calendaring.Generators.Records.Emit;

/// <summary>The C# that reads each role from <c>item</c>.</summary>
internal static class ReadExpressions
{
    /// <summary>The accessor method for a member; null if it has none of its own.</summary>
    public static (string Type, string Method, string Value)? Getter(
        RecordModel model,
        RoleMember member
    ) =>
        member.Role switch
        {
            Role.Start or Role.End => (
                Ours + "EventTime",
                "Get" + member.Role,
                Time(model, member)
            ),
            Role.Duration => (
                Ours + "EventLength",
                "GetDuration",
                member.Kind == ValueKind.Number
                    ? $"{Ours}EventLength.FromMinutes({Number(member, "double")})"
                    : member.Access
            ),
            Role.AllDay => ("bool", "IsAllDay", Flag(member)),
            Role.Zone when member.Kind == ValueKind.DateTimeZone => (
                "global::NodaTime.DateTimeZone?",
                "GetZone",
                member.Access
            ),
            Role.Zone => ("string?", "GetZoneId", member.Access),
            Role.Repeat when member.Kind == ValueKind.RepeatRule => (
                Ours + "RepeatRule?",
                "GetRepeat",
                member.Access
            ),
            Role.Repeat => ("string?", "GetRepeatText", member.Access),
            Role.ExcludedDates or Role.AddedDates => (
                $"global::System.Collections.Generic.IEnumerable<{Ours}EventTime>?",
                "Get" + member.Role,
                Dates(model, member)
            ),
            Role.Quantity => ("decimal?", "GetQuantity", Number(member, "decimal")),
            Role.Type => ("string?", "GetEventType", Text(member)),
            Role.Date or Role.Subtitle => null,
            _ => ("string?", "Get" + member.Role, Text(member)),
        };

    public static string Text(RoleMember member, string cultureArgument = "") =>
        member switch
        {
            { Kind: ValueKind.String } => member.Access,
            { Type: "dynamic" } =>
                $"{Ours}CompilerServices.RecordValues.ToText((object){member.Access}{cultureArgument})",
            _ => $"{Ours}CompilerServices.RecordValues.ToText({member.Access}{cultureArgument})",
        };

    private static string Flag(RoleMember member) =>
        member.IsNullable ? member.Access + " == true" : member.Access;

    private static string Number(RoleMember member, string target) =>
        member.Type == target ? member.Access
        : member.IsNullable
            ? $"{member.Access} is {{ }} value ? {target}.CreateChecked(value) : null"
        : $"{target}.CreateChecked({member.Access})";

    private static string Time(RecordModel model, RoleMember member)
    {
        if (!member.Kind.IsTimeOfDay())
            return member.Kind == ValueKind.DateTime && model.Options.Utc
                ? $"{Ours}EventTime.AssumeUtc({member.Access})"
                : member.Access;

        var date = model[Role.Date]!.Access;
        var timed =
            $"{Ours}EventTime.On({date}, {TimeOnly(member)}{(member.Role == Role.End ? ", notBefore: " + TimeOnly(model[Role.Start]!) : "")})";

        // An all-day record is on its date whatever its times say, even if they are null.
        return model[Role.AllDay] is { } allDay
            ? $"{Flag(allDay)} ? {(member.Role == Role.Start ? $"({Ours}EventTime){date}" : "default")} : {timed}"
            : timed;
    }

    private static string Dates(RecordModel model, RoleMember member)
    {
        var present = member.Type.Contains(".ImmutableArray<") ? "{ IsDefault: false }" : "{ }";
        var time =
            member.Kind == ValueKind.DateTime && model.Options.Utc
                ? $"{Ours}EventTime.AssumeUtc(date)"
                : $"({Ours}EventTime)date";
        return $"{member.Access} is {present} dates ? global::System.Linq.Enumerable.Select(dates, static date => {time}) : null";
    }

    private static string TimeOnly(RoleMember member) =>
        member.Kind == ValueKind.TimeOnly
            ? member.Access
            : $"{member.Access}{(member.IsNullable ? "?" : "")}.ToTimeOnly()";
}
