using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model.Forms;

/// <summary>A member that the form shows.</summary>
/// <param name="Member">The member, unwrapped, in the most specific of its roles.</param>
/// <param name="Blanks">
/// What makes each object on its path, in the path's order; null where there is no way.
/// </param>
/// <param name="Label">The C# that gives its label; null for none.</param>
/// <param name="Rules">Its validation attributes.</param>
internal sealed record FormField(
    RoleMember Member,
    EquatableArray<Recipe?> Blanks,
    string? Label,
    EquatableArray<FormRule> Rules
)
{
    /// <summary>Whether the member itself may be set to null.</summary>
    public bool AllowsNull => Member.IsNullable || (Member.MayBeNull && Member.Target.CanHoldNull);

    /// <summary>Whether its plain value is a value type that is read as a nullable one.</summary>
    public bool IsLifted => HasValueType && MayReadNull;

    /// <summary>The type that the editor reads and writes, in C#.</summary>
    public string ValueType
    {
        get
        {
            var isNullable = HasValueType
                ? MayReadNull
                : AllowsNull || Member.NullableOwners.Any() || Member.Wrappers.Count > 0;
            return isNullable ? $"{Member.Type}?" : Member.Type;
        }
    }

    private bool HasValueType =>
        Member.Wrappers.Count == 0
            ? Member.Target.IsValueType
            : Member.Kind is not (ValueKind.String or ValueKind.DateTimeZone);

    private bool MayReadNull =>
        Member.NullableOwners.Any()
        || Member.Target.CanHoldNull
        || Member.Wrappers.Any(wrapper => wrapper.CanHoldNull);
}
