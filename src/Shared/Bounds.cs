using System.Globalization;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Calendaring.Shared;

/// <summary>
/// The values that a numeric setting may take, both ends included. The analyzer and the runtime
/// check the same ones.
/// </summary>
internal readonly record struct Bounds(double Least, double Most)
{
    /// <summary>About ten years.</summary>
    public const int MaxDays = 3_660;

    /// <summary>Stands for no upper bound.</summary>
    private const int Unlimited = int.MaxValue;

    private static readonly Bounds Positive = new(1, Unlimited);
    private static readonly Bounds Pixels = new(0, 100_000);
    private static readonly Bounds Size = new(1, 100_000);
    private static readonly Bounds Days = new(1, MaxDays);
    private static readonly Bounds Months = new(1, 120);
    private static readonly Bounds MinutesOfDay = new(1, 1_440);
    private static readonly Bounds BookingMinutes = new(1, 366 * 1_440);

    /// <summary>By an option's name, or by a method's and its parameter's.</summary>
    private static readonly Dictionary<string, Bounds> Settings = new()
    {
        ["MaxRows"] = new Bounds(0, Unlimited),
        ["Days.days"] = Days,
        ["Days.step"] = Days,
        ["Months.count"] = Months,
        ["Months.step"] = Months,
        ["TimeGrid.days"] = Days,
        ["Timeline.days"] = Days,
        ["Levels"] = new Bounds(1, 20),
        ["Width"] = Size,
        ["Height"] = Size,
        ["WithOccurrenceLimit.limit"] = Positive,
        ["WithSnap.minutes"] = MinutesOfDay,
        ["WithCapacity.count"] = new Bounds(0, Unlimited),
        ["WithGap.minutes"] = new Bounds(0, 7 * 1_440),
        ["FreeTimes.minutes"] = BookingMinutes,
        ["NextFreeTime.minutes"] = BookingMinutes,
        ["FindFreeTime.minutes"] = BookingMinutes,
        ["Booking.minutes"] = BookingMinutes,
        ["NextFreeTime.withinDays"] = Days,
        ["StepMinutes"] = MinutesOfDay,
        ["NoticeMinutes"] = new Bounds(0, MaxDays * 1_440),
        ["Indent"] = new Bounds(0, 0.75),
        ["FirstHour"] = new Bounds(0, 23),
        ["LastHour"] = new Bounds(1, 24),
        ["HoursPastMidnight"] = new Bounds(0, 23),
        ["MaxAllDayRows"] = new Bounds(0, Unlimited),
        ["MinMinutes"] = MinutesOfDay,
        ["MinorLineMinutes"] = new Bounds(5, 60),
        ["ColumnWidth"] = Size,
        ["HourHeight"] = Size,
        ["CardPadding"] = Pixels,
        ["CornerRadius"] = Pixels,
        ["TitleSize"] = new Bounds(4, 200),
        ["TitleWeight"] = new Bounds(100, 900),
        ["GapAbove"] = Pixels,
        ["GapBelow"] = Pixels,
        ["EventOpacity"] = new Bounds(0, 1),
        ["Top"] = Pixels,
        ["Right"] = Pixels,
        ["Bottom"] = Pixels,
        ["Left"] = Pixels,
        ["MaxLoopSteps"] = Positive,
        ["MaxDepth"] = Positive,
        ["MaxListLength"] = Positive,
        ["MaxOutputLength"] = new Bounds(1, 1_000_000_000),
    };

    /// <summary>The bounds of "Option" or "Method.parameter"; null if it has none.</summary>
    public static Bounds? Of(string setting) =>
        Settings.TryGetValue(setting, out var bounds) ? bounds : null;

    /// <summary>Checks the value of the option that calls it.</summary>
    public static T Option<T>(T value, [CallerMemberName] string name = "") =>
        Settings[name].Check(value, name);

    /// <summary>Checks an argument of the method that calls it.</summary>
    public static T Argument<T>(
        T value,
        [CallerArgumentExpression(nameof(value))] string name = "",
        [CallerMemberName] string method = ""
    ) => Settings[$"{method}.{name}"].Check(value, name);

    /// <summary>What is wrong with a number; null if nothing, or if there is no number.</summary>
    public string? Complaint(string name, object? value)
    {
        if (value is null)
            return null;

        // NaN fails both comparisons, and so is out of bounds.
        var number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        if (number >= Least && number <= Most)
            return null;

        return Most == Unlimited
            ? Invariant($"{name} must be {Least} or more, but is {value}.")
            : Invariant($"{name} must be from {Least:#,0.###} to {Most:#,0.###}, but is {value}.");
    }

    /// <summary>Returns the value if it is null or within the bounds.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not.</exception>
    public T Check<T>(T value, string name)
    {
        if (Complaint(name, value) is { } complaint)
            throw new ArgumentOutOfRangeException(name, complaint);
        return value;
    }
}
