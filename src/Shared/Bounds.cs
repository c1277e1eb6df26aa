using System.Globalization;
using System.Runtime.CompilerServices;

namespace Calendaring.Shared;

/// <summary>
/// The values that a numeric setting may take, both ends included. The analyzer and the runtime
/// check the same ones.
/// </summary>
internal readonly record struct Bounds(double Least, double Most)
{
    /// <summary>About ten years.</summary>
    public const int MaxDays = 3_660;

    private static readonly Bounds Positive = new(1, int.MaxValue);
    private static readonly Bounds Pixels = new(0, 100_000);
    private static readonly Bounds Size = new(1, 100_000);
    private static readonly Bounds Days = new(1, MaxDays);
    private static readonly Bounds Months = new(1, 120);
    private static readonly Bounds Minutes = new(1, 1_440);

    /// <summary>By an option's name, or by a method's and its parameter's.</summary>
    private static readonly Dictionary<string, Bounds> Settings = new()
    {
        ["MaxRows"] = new(0, int.MaxValue),
        ["Days.days"] = Days,
        ["Days.step"] = Days,
        ["Months.count"] = Months,
        ["Months.step"] = Months,
        ["TimeGrid.days"] = Days,
        ["Timeline.days"] = Days,
        ["Levels"] = new(1, 20),
        ["Width"] = Size,
        ["Height"] = Size,
        ["WithOccurrenceLimit.limit"] = Positive,
        ["WithSnap.minutes"] = Minutes,
        ["Indent"] = new(0, 0.75),
        ["FirstHour"] = new(0, 23),
        ["LastHour"] = new(1, 24),
        ["MinMinutes"] = Minutes,
        ["MinorLineMinutes"] = new(5, 60),
        ["ColumnWidth"] = Size,
        ["HourHeight"] = Size,
        ["CardPadding"] = Pixels,
        ["CornerRadius"] = Pixels,
        ["Top"] = Pixels,
        ["Right"] = Pixels,
        ["Bottom"] = Pixels,
        ["Left"] = Pixels,
        ["MaxLoopSteps"] = Positive,
        ["MaxDepth"] = Positive,
        ["MaxListLength"] = Positive,
        ["MaxOutputLength"] = new(1, 1_000_000_000),
    };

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
    public string? Complaint(string name, object? value) =>
        value is null
        || Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number
            && number >= Least
            && number <= Most
            ? null
            : string.Format(
                CultureInfo.InvariantCulture,
                Most == int.MaxValue
                    ? "{0} must be {1} or more, but is {3}."
                    : "{0} must be from {1:#,0.###} to {2:#,0.###}, but is {3}.",
                name,
                Least,
                Most,
                value
            );

    public T Check<T>(T value, string name) =>
        Complaint(name, value) is { } complaint
            ? throw new ArgumentOutOfRangeException(name, complaint)
            : value;
}
