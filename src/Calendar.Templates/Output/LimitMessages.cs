using System.Globalization;

namespace Calendaring.Templates.Output;

/// <summary>
/// What a fault says when a limit is passed: which, how high, and where it is set.
/// </summary>
internal static class LimitMessages
{
    public static string Depth(TemplateLimits limits) =>
        Compose(
            "Includes and functions nest deeper than",
            limits.MaxDepth,
            "levels",
            nameof(limits.MaxDepth)
        );

    public static string LoopSteps(TemplateLimits limits) =>
        Compose(
            "The template takes more than",
            limits.MaxLoopSteps,
            "loop steps",
            nameof(limits.MaxLoopSteps)
        );

    public static string Time(TemplateLimits limits) =>
        Compose(
            "The template ran for more than",
            (long)limits.Timeout.TotalMilliseconds,
            "ms",
            nameof(limits.Timeout)
        );

    public static string ListLength(TemplateLimits limits) =>
        Compose(
            "A list has more than",
            limits.MaxListLength,
            "items",
            nameof(limits.MaxListLength)
        );

    public static string TextLength(TemplateLimits limits) =>
        Characters("A text could grow longer than", limits);

    public static string OutputLength(TemplateLimits limits) =>
        Characters("The output is longer than", limits);

    private static string Characters(string what, TemplateLimits limits) =>
        Compose(what, limits.MaxOutputLength, "characters", nameof(limits.MaxOutputLength));

    private static string Compose(string what, long limit, string unit, string setting) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{what} {limit:N0} {unit}, the limit set by TemplateLimits.{setting}."
        );
}
