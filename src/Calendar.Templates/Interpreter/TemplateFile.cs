using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter;

/// <summary>One parsed template, and where its includes come from.</summary>
internal sealed record TemplateFile(string Name, ScriptPage Page, TemplateFolder Folder)
{
    private const char ByteOrderMark = '\uFEFF';

    /// <exception cref="CalendarTemplateException">The text is too long or malformed.</exception>
    public static TemplateFile Parse(string text, string name, TemplateFolder folder)
    {
        if (text.Length > TemplatePaths.MaxLength)
        {
            var start = new TemplatePosition(name, 1, 1);
            throw new CalendarTemplateException(start, TemplatePaths.TooLong);
        }

        var (page, error) = ParsedTemplate.Parse(text.TrimStart(ByteOrderMark), name);
        if (error is not null)
        {
            var position = PositionOf(error.Span) with { File = name };
            throw new CalendarTemplateException(position, error.Message);
        }

        return new TemplateFile(name, page!, folder);
    }

    /// <summary>Where a span starts, counted from 1. Scriban counts from 0, or gives -1.</summary>
    public static TemplatePosition PositionOf(SourceSpan span)
    {
        var line = Math.Max(0, span.Start.Line) + 1;
        var column = Math.Max(0, span.Start.Column) + 1;
        return new TemplatePosition(span.FileName, line, column);
    }
}
