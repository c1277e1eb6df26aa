using Calendaring.Generators.Templates.Tree;
using Calendaring.Shared.Parsing;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>Finds arguments that have the right type, but are sure to go wrong.</summary>
internal static class ArgumentMistakes
{
    /// <summary>The message to report; null if nothing is known to be wrong.</summary>
    /// <param name="function">Its name in templates, with its group.</param>
    /// <param name="parameter">Its name in C#.</param>
    /// <param name="value">The argument, before conversion.</param>
    public static string? Find(string function, string parameter, BoundExpression value)
    {
        switch (function, parameter, value)
        {
            case ("format_date" or "format_time", "pattern", BoundConstant { Value: string text }):
                return TemplateHints.DatePatternMistake(text);
            default:
                return null;
        }
    }
}
