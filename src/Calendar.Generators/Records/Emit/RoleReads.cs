using Calendaring.Generators.Records.Model;

namespace Calendaring.Generators.Records.Emit;

/// <summary>The C# that reads each role from <c>item</c>.</summary>
internal sealed class RoleReads(RecordModel model)
{
    /// <summary>The member as text.</summary>
    /// <param name="member">A member of any printable type.</param>
    /// <param name="inCulture">Whether to format it for <c>culture</c>, or invariantly.</param>
    public static string Text(RoleMember member, bool inCulture = false)
    {
        if (member.Kind == ValueKind.String)
            return member.Read;

        var value = Printed(member);
        if (member is { Role: Role.Id, Kind: ValueKind.Other })
            return $"RecordValues.ToId({value})";

        return inCulture
            ? $"RecordValues.ToText({value}, culture)"
            : $"RecordValues.ToText({value})";
    }

    /// <summary>The accessor's method for a member; null if it has none of its own.</summary>
    public Getter? GetterOf(RoleMember member)
    {
        var role = member.Role.Definition();
        if (role.Getter is not { } name)
            return null;
        if (member.Kind == ValueKind.String && role.StringGetter is { } stringGetter)
            return new Getter("string?", stringGetter, member.Read);

        return role.Value switch
        {
            RoleValue.Time when member.Kind.IsTimeOfDay() => TimeOnDate(name, member),
            RoleValue.Time => new Getter("EventTime", name, Time(member)),
            RoleValue.Length => Length(name, member),
            RoleValue.Flag => new Getter("bool", name, Flag(member)),
            RoleValue.Zone => new Getter("DateTimeZone?", name, member.Read),
            RoleValue.Rule => new Getter("RepeatRule?", name, member.Read),
            RoleValue.DateList => DateList(name, member),
            RoleValue.Number => new Getter("decimal?", name, Decimal(member)),
            _ => new Getter("string?", name, Text(member)),
        };
    }

    private static string Printed(RoleMember member)
    {
        // The operator "?." cannot give a type parameter that may or may not be a value type.
        var isOpen = member.Target is { IsValueType: false, IsReferenceType: false };
        var owners = member.NullableOwners.Select(owner => $"{owner} is null").ToList();
        if (isOpen && owners.Count > 0)
            return $"{string.Join(" || ", owners)} ? null : (object?){member.Access}";

        // Without the cast, the call would be bound at run time.
        return member.Type == "dynamic" ? $"(object){member.Read}" : member.Read;
    }

    /// <summary>Null means what a record without the role is: busy, and not all-day.</summary>
    private static string Flag(RoleMember member)
    {
        if (!member.ReadsNullable)
            return member.Read;
        return member.Role == Role.Busy ? $"{member.Read} != false" : $"{member.Read} == true";
    }

    /// <summary>A number counts minutes.</summary>
    private static Getter Length(string name, RoleMember member)
    {
        const string ReturnType = "EventLength";
        if (member.Kind != ValueKind.Number)
            return new Getter(ReturnType, name, member.Read);
        if (!member.ReadsNullable)
            return new Getter(ReturnType, name, FromMinutes(member.Read));

        var guard = new Guard($"{member.Read} is not {{ }} minutes", Result: "default");
        return new Getter(ReturnType, name, FromMinutes("minutes"), guard);

        string FromMinutes(string number) =>
            member.Type == "double"
                ? $"EventLength.FromMinutes({number})"
                : $"EventLength.FromMinutes(double.CreateChecked({number}))";
    }

    private static string Decimal(RoleMember member)
    {
        if (member.Type == "decimal")
            return member.Read;

        return member.ReadsNullable
            ? $"{member.Read} is {{ }} value ? decimal.CreateChecked(value) : null"
            : $"decimal.CreateChecked({member.Read})";
    }

    private static string TimeOnly(RoleMember member)
    {
        if (member.Kind == ValueKind.TimeOnly)
            return member.Read;
        return member.IsNullable ? $"{member.Read}?.ToTimeOnly()" : $"{member.Read}.ToTimeOnly()";
    }

    private string Time(RoleMember member) =>
        IsReadAsUtc(member) ? $"EventTime.AssumeUtc({member.Read})" : member.Read;

    /// <summary>A start or an end that is a time of day, joined to the record's date.</summary>
    private Getter TimeOnDate(string name, RoleMember time)
    {
        var date = model[Role.Date]!.Read;
        var isStart = time.Role == Role.Start;
        var value = isStart
            ? $"EventTime.On({date}, {TimeOnly(time)})"
            : $"EventTime.On({date}, {TimeOnly(time)}, notBefore: {TimeOnly(model[Role.Start]!)})";
        if (model[Role.AllDay] is not { } allDay)
            return new Getter("EventTime", name, value);

        // An all-day record is on its date whatever its times say, even if they are null.
        var guard = new Guard(Flag(allDay), Result: isStart ? date : "default");
        return new Getter("EventTime", name, value, guard);
    }

    private Getter DateList(string name, RoleMember list)
    {
        // An ImmutableArray that was never set is not null, but cannot be read.
        var isPresent = list.Type.Contains(".ImmutableArray<") ? "{ IsDefault: false }" : "{ }";
        var guard = new Guard($"{list.Read} is not {isPresent} dates", Result: "null");

        // The list's own type may have a Select that means something else.
        var time = IsReadAsUtc(list) ? "EventTime.AssumeUtc(date)" : "(EventTime)date";
        var value = $"Enumerable.Select(dates, static date => {time})";
        return new Getter("IEnumerable<EventTime>?", name, value, guard);
    }

    private bool IsReadAsUtc(RoleMember member) =>
        model.Options.Utc && member.Kind == ValueKind.DateTime;
}
