using System.Globalization;

namespace Calendaring.Generators.Diagnostics;

internal static class ColorChecks
{
    /// <summary>
    /// What is wrong with a background and the text colour on it, either of which may be missing.
    /// </summary>
    public static IEnumerable<Problem> Check(string? color, string? text, Location? location)
    {
        foreach (
            var given in new[] { color, text }.Where(given =>
                given is not null && CssColor.Parse(given) is null
            )
        )
            yield return Problem.Of(Rules.BadColor, location, given!);

        if (
            CssColor.Parse(color) is { } back
            && CssColor.Parse(text) is { } front
            && back.ContrastOf(front) is var contrast and < CssColor.ReadableContrast
        )
        {
            var ratio = (Math.Floor(contrast * 10) / 10).ToString(
                "0.0",
                CultureInfo.InvariantCulture
            );
            yield return Problem.Of(
                Rules.LowContrast,
                location,
                text!,
                color!,
                ratio,
                back.ReadableText.ToString()
            );
        }
    }
}
