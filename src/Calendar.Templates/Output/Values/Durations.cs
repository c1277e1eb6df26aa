namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Lengths of time: a <see cref="Duration"/>, a <see cref="TimeSpan"/>, or a <see cref="Period"/>
/// with no months or years. Beside one, the number zero stands for no time, so that a total can
/// start at 0.
/// </summary>
internal static class Durations
{
    public static bool IsDuration(object? value) =>
        value is Duration or TimeSpan or Period { Years: 0, Months: 0 };

    /// <summary>A duration, or zero; null for anything else.</summary>
    public static Duration? AsDuration(object? value) =>
        value switch
        {
            Duration duration => duration,
            TimeSpan span => Duration.FromTimeSpan(span),
            Period { Years: 0, Months: 0 } period => period.ToDuration(),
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

    /// <summary>The duration so many times, to the nearest tick; null for a null factor.</summary>
    public static object? Multiply(object? duration, Number factor) =>
        OfTicks(like: duration, ExactTicksOf(duration) * factor);

    /// <summary>By a duration it is a number, and by a number it is a duration.</summary>
    public static object? Divide(object? dividend, object? divisor)
    {
        if (IsDuration(divisor))
            return (TicksOf(dividend) / TicksOf(divisor)).Box();
        return OfTicks(like: dividend, ExactTicksOf(dividend) / Number.Unbox(divisor));
    }

    /// <summary>
    /// The time that passes between two timestamps, reading those with no offset in the calendar's
    /// zone; null if either is null.
    /// </summary>
    public static Duration? Between(TemplateWriter page, object? start, object? end)
    {
        if (start is null || end is null)
            return null;
        return Duration.FromTicks(UtcTicksOf(page, end) - UtcTicksOf(page, start));
    }

    /// <summary>The error for a value that had to be a duration.</summary>
    public static CalendarTemplateException Missing(TemplateWriter page, object? value) =>
        page.Fault($"A duration is needed, but the value is {ValueKinds.Describe(value)}.");

    /// <summary>Negative, zero or positive; null unless they are durations.</summary>
    public static int? Compare(object left, object right)
    {
        if (!AreOperands(left, right))
            return null;
        return Nullable.Compare(AsDuration(left), AsDuration(right));
    }

    public static bool IsZero(object? value) =>
        Number.TryUnbox(value, out var number) && Number.AreEqual(number, Number.Of(0));

    private static bool IsOperand(object? value) => value is null || AsDuration(value).HasValue;

    private static Number TicksOf(object? value) =>
        Number.Of(AsDuration(value)?.BclCompatibleTicks);

    /// <summary>A double would lose ticks of a long duration.</summary>
    private static Number ExactTicksOf(object? value) =>
        Number.OfDecimal(AsDuration(value)?.BclCompatibleTicks);

    private static object? OfTicks(object? like, Number ticks) =>
        ticks.HasValue ? InTypeOf(like, like, Duration.FromTicks(ticks.To<long>())) : null;

    private static long UtcTicksOf(TemplateWriter page, object value)
    {
        var time = TimeValues.AsTime(value);
        if (time.HasValue && time.HasTimeOfDay)
            return page.UtcOf(time);

        throw page.Fault(
            $"A timestamp is needed, but the value is {ValueKinds.Describe(value)}. "
                + "For dates, use add_days and days_between."
        );
    }

    /// <summary>A result is a TimeSpan only if no operand is another kind of duration.</summary>
    private static object? InTypeOf(object? left, object? right, Duration? result)
    {
        if (left is Duration or Period || right is Duration or Period)
            return result;
        return result?.ToTimeSpan();
    }
}
