using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter;

/// <summary>One parsed template, and where its includes come from.</summary>
internal sealed record TemplateFile(string Name, ScriptPage Page, TemplateFolder Folder)
{
    public static TemplateFile Parse(string text, string name, TemplateFolder folder)
    {
        if (text.Length > TemplatePaths.MaxLength)
            throw new CalendarTemplateException(new(name, 1, 1), TemplatePaths.TooLong);
        var template = Template.Parse(text.TrimStart('\uFEFF'), name);
        return
            template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error)
                is { } error
            ? throw new CalendarTemplateException(
                PositionOf(error.Span) with
                {
                    File = name,
                },
                error.Message
            )
            : new(name, template.Page!, folder);
    }

    public static TemplatePosition PositionOf(SourceSpan span) =>
        new(span.FileName, Math.Max(0, span.Start.Line) + 1, Math.Max(0, span.Start.Column) + 1);
}
