using System.Runtime.CompilerServices;

namespace Calendaring.Common;

/// <summary>Checks settings that are one of an enum's members.</summary>
internal static class Choices
{
    /// <summary>Checks the value of the option that calls it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It was cast from some other number.</exception>
    public static TEnum Option<TEnum>(TEnum value, [CallerMemberName] string name = "")
        where TEnum : struct, Enum
    {
        if (Enum.IsDefined(value))
            return value;

        var members = string.Join(", ", Enum.GetNames<TEnum>());
        var message = $"{name} must be one of {members}, but is {value}.";
        throw new ArgumentOutOfRangeException(name, message);
    }
}
