using System.Text;
using Scriban.Syntax;

namespace Calendaring.Shared.Parsing;

/// <summary>
/// Joins the pieces of text that only comments and <c>{{ " " }}</c> keep apart, and drops the empty
/// ones, so that a template's layout costs nothing when it runs.
/// </summary>
internal static class TextMerger
{
    public static void Merge(ScriptBlockStatement block)
    {
        var statements = block.Statements.ToList();
        block.Statements.Clear();

        ScriptRawStatement? run = null;
        var runText = new StringBuilder();
        foreach (var statement in statements)
        {
            var text = TextOf(statement);
            if (text is null)
            {
                if (statement is not (ScriptEscapeStatement or ScriptNopStatement))
                    EndRun();
                block.Statements.Add(statement);
            }
            else if (text.Length > 0)
            {
                run ??= StartRun(statement);
                runText.Append(text);
            }
        }
        EndRun();

        ScriptRawStatement StartRun(ScriptStatement first)
        {
            var raw = new ScriptRawStatement { Span = first.Span };
            block.Statements.Add(raw);
            return raw;
        }

        void EndRun()
        {
            if (run is not null)
                run.Text = new ScriptStringSlice(runText.ToString());
            run = null;
            runText.Clear();
        }
    }

    /// <summary>
    /// The whitespace that a literal such as <c>" "</c> holds; null for other code.
    /// </summary>
    public static string? AsSpace(ScriptExpression? expression)
    {
        if (expression is ScriptLiteral { Value: string text } && text.All(MarkupReader.IsBlank))
            return text;
        return null;
    }

    private static string? TextOf(ScriptStatement statement) =>
        statement switch
        {
            ScriptRawStatement raw => raw.Text.ToString(),
            ScriptExpressionStatement printed => AsSpace(printed.Expression),
            _ => null,
        };
}
