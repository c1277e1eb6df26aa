using System.Globalization;
using Calendaring.Generators.Support;
using Calendaring.Shared;

namespace Calendaring.Generators.Diagnostics;

/// <summary>Finds constant colours that are missing, misspelt or hard to read.</summary>
internal static class ColorChecks
{
    private const string AttributeName = "EventColorAttribute";

    /// <summary>
    /// What is wrong with a background and the text colour on it, either of which may be missing.
    /// </summary>
    public static IEnumerable<Problem> Check(string? color, string? textColor, Location? location)
    {
        var back = CssColor.Parse(color);
        if (color is not null && back is null)
            yield return Problem.Of(Rules.BadColor, location, color);

        var front = CssColor.Parse(textColor);
        if (textColor is not null && front is null)
            yield return Problem.Of(Rules.BadColor, location, textColor);

        if (back is null || front is null)
            yield break;

        var contrast = back.Value.ContrastOf(front.Value);
        if (contrast < CssColor.ReadableContrast)
        {
            var ratio = FormatRatio(contrast);
            var better = back.Value.ReadableText.ToString();
            var problem = Problem.Of(
                Rules.LowContrast,
                location,
                textColor!,
                color!,
                ratio,
                better
            );
            yield return problem.Correcting(textColor!, better);
        }
    }

    /// <summary>
    /// What is wrong with an enum's colours. Once one value has a colour, each should have one
    /// under at least one of its names.
    /// </summary>
    public static IEnumerable<Problem> CheckEnum(INamedTypeSymbol type)
    {
        var coloredValues = type.EnumMembers()
            .Where(field => field.OurAttribute(AttributeName) is not null)
            .Select(field => field.ConstantValue);
        var colored = new HashSet<object?>(coloredValues);

        var problems = new List<Problem>();
        foreach (var field in type.EnumMembers())
        {
            if (field.OurAttribute(AttributeName) is { } attribute)
                problems.AddRange(CheckAttribute(attribute));
            else if (colored.Count > 0 && !colored.Contains(field.ConstantValue))
                problems.Add(
                    Problem.Of(Rules.SomeColors, field.Locations[0], field.Name, type.Name)
                );
        }
        return problems;
    }

    private static IEnumerable<Problem> CheckAttribute(AttributeData attribute)
    {
        if (attribute.TextArgument() is { } color)
            return Check(color, attribute.Named("Text") as string, attribute.Location());

        const string Message =
            "[EventColor] on an enum member needs a colour. "
            + "Write one, as in [EventColor(\"#993355\")].";
        return [Problem.Of(Rules.Misplaced, attribute.Location(), Message)];
    }

    /// <summary>Rounds down, so that 4.49 is not shown as the 4.5 that it fails to reach.</summary>
    private static string FormatRatio(double contrast)
    {
        var roundedDown = Math.Floor(contrast * 10) / 10;
        return roundedDown.ToString("0.0", CultureInfo.InvariantCulture);
    }
}
