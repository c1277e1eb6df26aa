using System.Text.RegularExpressions;
using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Shared.Parsing;

/// <summary>
/// A template's syntax tree, or else its first syntax error. The compiler and the interpreter both
/// start from here.
/// </summary>
internal readonly record struct ParsedTemplate(ScriptPage? Page, LogMessage? Error)
{
    /// <summary>
    /// <c>{{ # whitespace: compact }}</c> as the first thing in a file. The block may go on over
    /// further lines. Any other wording is an ordinary comment.
    /// </summary>
    private static readonly Regex CompactDirective = new(
        @"\A\s*\{\{[-~]?\s*#[ \t]*whitespace:[ \t]*compact[ \t]*([\r\n]|[-~]?\}\})"
    );

    /// <param name="text">The template, with no byte-order mark.</param>
    /// <param name="name">Its path, or what errors call it.</param>
    public static ParsedTemplate Parse(string text, string name)
    {
        var template = Template.Parse(text, name);
        var error = template.Messages.FirstOrDefault(IsError);
        if (error is not null)
            return new ParsedTemplate(Page: null, error);

        ArgumentSpelling.Respell(template.Page!, text);

        // In plain text, the lines are the content.
        if (CompactDirective.IsMatch(text) && !Shared.TemplatePaths.IsPlainText(name))
            WhitespaceCompactor.Compact(template.Page!);

        return new ParsedTemplate(template.Page, Error: null);
    }

    private static bool IsError(LogMessage message) => message.Type == ParserMessageType.Error;
}
