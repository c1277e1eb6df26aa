using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>The string functions that give markup only if they are given markup.</summary>
internal static class TextResults
{
    /// <summary>What the function gives; null if it is not one of these.</summary>
    public static TemplateType? Of(string function, ArgumentTypes given)
    {
        switch (function)
        {
            case "string.capitalizewords":
            case "string.pad_left":
            case "string.pad_right":
            case "string.replace_first":
            case "string.slice":
            case "string.slice1":
            case "string.truncate":
            case "string.truncatewords":
                return Like(given["text"]);

            case "string.remove_first":
            case "string.remove_last":
                return Like(given["text"]).OrNull;

            case "string.split":
                return TemplateType.ListOf(Like(given["text"]));

            default:
                return null;
        }
    }

    private static TemplateType Like(TemplateType text) =>
        text.Shape is Shape.Markup or Shape.Any ? TemplateType.Markup : TemplateType.String;
}
