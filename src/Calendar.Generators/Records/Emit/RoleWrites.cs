using Calendaring.Generators.Records.Model;

namespace Calendaring.Generators.Records.Emit;

/// <summary>The C# that takes each role's new value from <c>edit</c>.</summary>
internal sealed class RoleWrites(ShortNames names)
{
    private const string ChangesSlot = "edit.Slot is not null";

    /// <summary>Null if the member is read-only, or edits do not change its role.</summary>
    public MemberWrite? WriteOf(RoleMember member)
    {
        if (member.Target.Setter == Setter.None)
            return null;

        return member.Role switch
        {
            Role.Start or Role.End => Time(member),
            Role.Date => Date(member),
            Role.Duration => new MemberWrite(member, "edit.Duration.HasValue", Length(member)),
            Role.AllDay => new MemberWrite(member, "edit.AllDay.HasValue", "edit.AllDay.Value"),
            Role.Repeat => new MemberWrite(member, "edit.ChangesRepeat", Rule(member)),
            Role.ExcludedDates or Role.AddedDates => DateList(member),
            Role.Slot when member.Wrappers.Count > 0 => WrappedSlot(member),
            Role.Slot => new MemberWrite(member, ChangesSlot, Slot(member)),
            _ => null,
        };
    }

    private static MemberWrite Time(RoleMember member)
    {
        var time = $"edit.{member.Role}";
        var condition = member.Kind.IsTimeOfDay() ? $"{time}.HasTimeOfDay" : $"{time}.HasValue";
        return new MemberWrite(member, condition, $"{time}.To{member.Kind}()");
    }

    private static MemberWrite Date(RoleMember member)
    {
        const string Condition = "edit.Start.HasValue";
        if (member.Kind != ValueKind.DateTime)
            return new MemberWrite(member, Condition, $"edit.Start.To{member.Kind}()");

        // A DateTime keeps its kind and its time of day.
        var helper = new HelperMethod(
            ReturnType: "DateTime",
            Name: "MoveToDate",
            Parameters: ["DateTime old", "DateTime date"],
            Body: "DateTime.SpecifyKind(date.Date, old.Kind) + old.TimeOfDay"
        );
        var value = $"{helper.Name}({member.ValueAccess}, edit.Start.ToDateTime())";
        return new MemberWrite(member, Condition, value) { Helper = helper };
    }

    private static string Rule(RoleMember member)
    {
        if (member.Kind == ValueKind.RepeatRule)
            return "edit.Repeat";
        return member.MayBeNull ? "edit.Repeat?.ToString()" : "edit.Repeat?.ToString() ?? \"\"";
    }

    private string Length(RoleMember member) =>
        member.Kind switch
        {
            ValueKind.TimeSpan => "edit.Duration.Value",
            ValueKind.Duration => "Duration.FromTimeSpan(edit.Duration.Value)",
            ValueKind.Period => "edit.ToPeriod()",
            _ => $"edit.ToMinutes<{names.Of(member.Type)}>()",
        };

    private MemberWrite DateList(RoleMember member)
    {
        var helper = new HelperMethod(
            ReturnType: names.Of(member.Type),
            Name: $"Collect{member.Role}",
            Parameters: ["IEnumerable<EventTime> times"],
            Body: Collections.Make(
                member.Type,
                items: $"times.Select(static time => time.To{member.Kind}())"
            )
        );
        var times = $"edit.{member.Role}";
        var value = $"{helper.Name}({times})";
        return new MemberWrite(member, $"{times} is not null", value) { Helper = helper };
    }

    /// <summary>An empty slot is none. A member that cannot say so is empty, or stays.</summary>
    private string Slot(RoleMember member)
    {
        if (member.Kind == ValueKind.String)
            return member.MayBeNull ? "(edit.Slot.Length > 0 ? edit.Slot : null)" : "edit.Slot";

        var slot = SlotKey(member);
        return member.IsNullable ? slot : $"{slot} ?? {member.Access}";
    }

    /// <summary>The plain value that the new slot's name spells; null if it spells none.</summary>
    private string SlotKey(RoleMember member) =>
        member.Kind switch
        {
            ValueKind.String => "edit.Slot",
            ValueKind.Guid => "edit.ToSlotGuid()",
            _ => $"edit.ToSlot{member.Kind}<{names.Of(member.Type)}>()",
        };

    /// <summary>
    /// If the wrapper rejects the key, the old slot stays and the edit is refused.
    /// </summary>
    private MemberWrite WrappedSlot(RoleMember member)
    {
        var type = names.Of(member.Target.DeclaredType);
        var wrapped = member.Wrappers.Reverse().Aggregate("key", (key, outer) => outer.Around(key));
        var helper = new HelperMethod(
            ReturnType: type,
            Name: "WrapSlot",
            Parameters: [$"{type} old", "EventEdit edit"],
            Body: $"{SlotKey(member)} is {{ }} key\n"
                + $"    ? RecordValues.WrapOrKeep<{type}>(() => {wrapped}, old)\n"
                + "    : old"
        );

        var value = $"{helper.Name}({member.Access}, edit)";
        if (member.MayBeNull && member.Target.CanHoldNull)
            value = $"(edit.Slot.Length > 0 ? {value} : null)";
        return new MemberWrite(member, ChangesSlot, value) { Helper = helper };
    }
}
