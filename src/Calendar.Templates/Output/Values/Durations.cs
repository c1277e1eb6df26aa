namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Lengths of time: a <see cref="Duration"/> or a <see cref="TimeSpan"/>. Beside one, the number
/// zero stands for no time, so that a total can start at 0.
/// </summary>
internal static class Durations
{
    public static bool IsDuration(object? value) => value is Duration or TimeSpan;

    /// <summary>A duration, or zero; null for anything else.</summary>
    public static Duration? AsDuration(object? value) =>
        value switch
        {
            Duration duration => duration,
            TimeSpan span => Duration.FromTimeSpan(span),
            _ when IsZero(value) => Duration.Zero,
            _ => null,
        };

    /// <summary>Whether one is a duration, and the other is one too, or zero or null.</summary>
    public static bool AreOperands(object? left, object? right) =>
        (IsDuration(left) && IsOperand(right)) || (IsDuration(right) && IsOperand(left));

    /// <summary>The sum; null if either is null.</summary>
    public static object? Add(object? left, object? right) =>
        InTypeOf(left, right, AsDuration(left) + AsDuration(right));

    /// <summary>The difference; null if either is null.</summary>
    public static object? Subtract(object? left, object? right) =>
        InTypeOf(left, right, AsDuration(left) - AsDuration(right));

    /// <summary>Negative, zero or positive; null unless they are durations.</summary>
    public static int? Compare(object left, object right)
    {
        if (!AreOperands(left, right))
            return null;
        return Nullable.Compare(AsDuration(left), AsDuration(right));
    }

    private static bool IsOperand(object? value) => value is null || AsDuration(value).HasValue;

    private static bool IsZero(object? value) =>
        Number.TryUnbox(value, out var number) && Number.AreEqual(number, Number.Of(0));

    /// <summary>A result is a Duration if either operand is, and otherwise a TimeSpan.</summary>
    private static object? InTypeOf(object? left, object? right, Duration? result)
    {
        if (left is Duration || right is Duration)
            return result;
        return result?.ToTimeSpan();
    }
}
