using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Calendaring.CompilerServices;

/// <summary>
/// The <c>math</c> functions that round. A decimal stays a decimal, and any other number gives a
/// double. Templates call these in place of those of the same name in <see cref="MathFunctions"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RoundingFunctions
{
    /// <summary>Rounds up.</summary>
    public static Number Ceil(Number value) =>
        value.IsDecimal
            ? Number.OfDecimal(Math.Ceiling(value.AsDecimal))
            : Number.OfDouble(MathFunctions.Ceil(value));

    /// <summary>Rounds down.</summary>
    public static Number Floor(Number value) =>
        value.IsDecimal
            ? Number.OfDecimal(Math.Floor(value.AsDecimal))
            : Number.OfDouble(MathFunctions.Floor(value));

    /// <summary>Rounds to so many decimals, and halves to even.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Number Round(Number value, int precision = 0) =>
        value.IsDecimal
            ? Number.OfDecimal(Math.Round(value.AsDecimal, precision))
            : Number.OfDouble(MathFunctions.Round(value, precision));
}
