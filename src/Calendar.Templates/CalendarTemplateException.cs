using System.Globalization;
using Calendaring.Templates;

namespace Calendaring;

/// <summary>
/// A template cannot be read or rendered. The message starts with its name, line and column.
/// </summary>
public sealed class CalendarTemplateException : Exception
{
    internal CalendarTemplateException(
        TemplatePosition position,
        string cause,
        Exception? inner = null
    )
        : base(MessageOf(position, cause), inner)
    {
        TemplateName = position.File;
        Line = position.Line;
        Column = position.Column;
        Cause = cause;
    }

    /// <summary>The template, or the included file, that is at fault.</summary>
    public string TemplateName { get; }

    /// <summary>The line, from 1.</summary>
    public int Line { get; }

    /// <summary>The column, from 1.</summary>
    public int Column { get; }

    /// <summary>What is wrong, without the position.</summary>
    public string Cause { get; }

    /// <summary>In the form of a compiler's error, which editors turn into a link.</summary>
    private static string MessageOf(TemplatePosition position, string cause) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{position.File}({position.Line},{position.Column}): {cause}"
        );
}
