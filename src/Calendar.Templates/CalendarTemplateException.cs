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
        : base(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{position.File}({position.Line},{position.Column}): {cause}"
            ),
            inner
        ) =>
        (TemplateName, Line, Column, Cause) = (
            position.File,
            position.Line,
            position.Column,
            cause
        );

    /// <summary>The template, or the included file, that is at fault.</summary>
    public string TemplateName { get; }

    /// <summary>The line, from 1.</summary>
    public int Line { get; }

    /// <summary>The column, from 1.</summary>
    public int Column { get; }

    /// <summary>What is wrong, without the position.</summary>
    public string Cause { get; }
}
