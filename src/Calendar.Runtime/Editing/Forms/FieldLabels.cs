using Calendaring.Shared;

namespace Calendaring.Editing.Forms;

/// <summary>What people call a record's members.</summary>
internal static class FieldLabels
{
    /// <summary>
    /// Its display name, or else its name in words: "PhoneNumber" is "Phone number".
    /// </summary>
    public static string Of(RecordField member)
    {
        if (member.Label?.Invoke() is { Length: > 0 } given)
            return given;

        var words = Names.ToSnakeCase(member.Name.Split('.')[^1]).Trim('_').Replace('_', ' ');

        // A person chooses a room, and not a room's id.
        const string IdSuffix = " id";
        if (member.Role == FieldRole.Slot && words.EndsWith(IdSuffix, StringComparison.Ordinal))
            words = words[..^IdSuffix.Length];
        return words.Length == 0 ? member.Name : char.ToUpperInvariant(words[0]) + words[1..];
    }
}
