using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>Checks that a form can show a member, and write it on a copy of the record.</summary>
internal sealed class FieldChecker(Compilation compilation)
{
    private const string AddSetter = "Give it a public or internal set or init accessor";

    /// <summary>Why the member can have no field, and the way out; null if it can.</summary>
    public string? FindObstacle(RoleClaim claim, RoleMember member)
    {
        if (!claim.Role.IsWrittenByEdit() && !HasInput(claim.MemberType))
        {
            return $"a form has no input for its type '{claim.MemberType.Display()}'. "
                + $"Use {RoleValue.Input.AcceptedTypes()}";
        }

        if (member.Wrappers.Any(wrapper => wrapper.Creation is null))
        {
            return $"generated code cannot make a '{claim.MemberType.Display()}' from its value. "
                + "Give that type a constructor or a static From method that takes the value";
        }

        if (member.Target.Setter == Setter.None)
            return $"it is read-only. {AddSetter}";
        return member.Path.Select(FindObstacleOnPath).FirstOrDefault(found => found is not null);
    }

    private static string? FindObstacleOnPath(Member step)
    {
        if (step.Setter == Setter.None)
            return $"'{step.Name}' is read-only, and a form changes a copy of it. {AddSetter}";

        return step.CanBeCopied
            ? null
            : $"'{step.Name}' cannot be copied. Constrain its type to 'class' or 'struct'";
    }

    private bool HasInput(ITypeSymbol declared)
    {
        var type = new WrapperReader(compilation).Unwrap(declared).Value.WithoutNullable();
        return ValueKinds.Of(type) switch
        {
            ValueKind.Other => type.Name == "Uri" && type.IsIn("System"),
            ValueKind.Number => type.IsBuiltInNumber(),
            ValueKind.RepeatRule => false,
            var kind => !kind.IsLength(),
        };
    }
}
