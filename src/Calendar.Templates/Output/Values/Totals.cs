using System.ComponentModel;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

/// <summary>Adds up numbers or durations.</summary>
/// <remarks>
/// A loaded template cannot tell what an empty list would have held. So on both paths the total of
/// nothing is the number 0, which also serves as a duration.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Totals
{
    /// <summary>A total of durations, so that its members can be read. Null stays null.</summary>
    public static Duration? AsDuration(object? total) => Durations.AsDuration(total);

    /// <summary>
    /// Any duration, or zero, as a delegate's parameter takes it. Null is a fault, unless that is
    /// nullable.
    /// </summary>
    /// <typeparam name="TDuration">A Duration or a TimeSpan, nullable or not.</typeparam>
    public static TDuration ToArgument<TDuration>(TemplateWriter page, object? value)
    {
        if (value is null && default(TDuration) is null)
            return default!;

        var type = Nullable.GetUnderlyingType(typeof(TDuration)) ?? typeof(TDuration);
        return (TDuration)ToArgument(page, value, type);
    }

    /// <summary>Any duration, or zero, as a Duration or a TimeSpan.</summary>
    internal static object ToArgument(TemplateWriter page, object? value, Type type)
    {
        var duration = AsDuration(value) ?? throw Durations.Missing(page, value);
        return type == typeof(TimeSpan) ? duration.ToTimeSpan() : duration;
    }

    /// <summary>Durations of any type add up to a <see cref="Duration"/>.</summary>
    internal static object? Of(TemplateWriter page, List<object> values)
    {
        var hasDurations = values.Exists(value => value is Duration or TimeSpan or Period);
        return hasDurations ? OfDurations(page, values) : OfNumbers(page, values).Box();
    }

    private static Duration OfDurations(TemplateWriter page, List<object> values)
    {
        var total = Duration.Zero;
        foreach (var value in values)
            total += AsDuration(value) ?? throw CannotAdd(page, value);
        return total;
    }

    private static Number OfNumbers(TemplateWriter page, List<object> values)
    {
        var total = Number.Of(0);
        foreach (var value in values)
        {
            if (!Number.TryUnbox(value, out var number))
                throw CannotAdd(page, value);
            total += number;
        }
        return total;
    }

    private static CalendarTemplateException CannotAdd(TemplateWriter page, object value) =>
        page.Fault(
            "'array.sum' adds either numbers or durations of a fixed length, "
                + $"but one value is {ValueKinds.Describe(value)}."
        );
}
