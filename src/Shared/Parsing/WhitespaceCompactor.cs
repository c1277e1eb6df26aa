using System.Text;
using Scriban.Syntax;

namespace Calendaring.Shared.Parsing;

/// <summary>
/// Takes the line breaks and indentation out of a template's text. It changes the parsed tree and
/// not the source, so every node keeps its line and column.
/// </summary>
internal sealed class WhitespaceCompactor
{
    private readonly MarkupReader markup = new();
    private readonly LineJoiner lines = new();
    private readonly List<(ScriptRawStatement Node, StringBuilder Text)> rewritten = [];

    public static void Compact(ScriptPage page)
    {
        var statements = StatementsOf(page);

        var compactor = new WhitespaceCompactor();
        foreach (var statement in statements)
            compactor.Add(statement);
        compactor.Finish();

        foreach (var block in statements.OfType<ScriptBlockStatement>())
            TextMerger.Merge(block);
    }

    /// <summary>In the file's order, and without recursion, since a tree can be deep.</summary>
    private static List<ScriptStatement> StatementsOf(ScriptPage page)
    {
        var statements = new List<ScriptStatement>();
        var pending = new Stack<ScriptNode>([page]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (node is ScriptStatement statement)
                statements.Add(statement);
            foreach (var child in node.Children.OfType<ScriptNode>().Reverse())
                pending.Push(child);
        }
        return statements;
    }

    private static bool IsLineBreak(char character) => character is '\r' or '\n';

    private static bool IsInclude(ScriptExpression? expression) =>
        expression is ScriptFunctionCall { Target: ScriptVariableGlobal { Name: "include" } };

    /// <summary>
    /// Whether <c>~}}</c> took the line break before the text, but not the indent.
    /// </summary>
    private static bool StartsLine(ScriptStringSlice text) =>
        text.Index > 0 && IsLineBreak(text.FullText![text.Index - 1]);

    private static LineEdge EdgeOf(ScriptExpression? printed)
    {
        if (TextMerger.AsSpace(printed) is not null)
            return LineEdge.Boundary;
        return IsInclude(printed) ? LineEdge.Element : LineEdge.Word;
    }

    private static string BlanksAt(string text, int start)
    {
        var end = start;
        while (end < text.Length && MarkupReader.IsBlank(text[end]))
            end++;
        return text.Substring(start, end - start);
    }

    private void Add(ScriptStatement statement)
    {
        switch (statement)
        {
            case ScriptEscapeStatement { WhitespaceMode: ScriptWhitespaceMode.Greedy } braces:
                AddTrim(braces);
                break;
            case ScriptBlockStatement or ScriptEscapeStatement or ScriptNopStatement:
                break;
            case ScriptRawStatement { IsEscape: true } escaped:
                AddVerbatim(escaped.Text.ToString());
                break;
            case ScriptRawStatement raw:
                AddText(raw);
                break;
            case ScriptExpressionStatement { Expression: ScriptAssignExpression }:
                lines.AddStatement();
                break;
            case ScriptExpressionStatement printed:
                var edge = EdgeOf(printed.Expression);
                lines.AddContent(edge, edge);
                break;
            default:
                lines.AddStatement();
                break;
        }
    }

    /// <summary>
    /// Scriban has removed the whitespace beside the dash, but a line of statements on that side
    /// has another line break beyond it.
    /// </summary>
    private void AddTrim(ScriptEscapeStatement braces)
    {
        if (braces.IsEntering)
            lines.AddOpeningTrim();
        else
            lines.AddClosingTrim();
    }

    private void AddVerbatim(string text)
    {
        for (var at = 0; at < text.Length; at++)
            AddCharacter(text, at);
    }

    private void AddText(ScriptRawStatement raw)
    {
        if (raw.Text.Length == 0)
            return;

        var text = raw.Text.ToString();
        var output = new StringBuilder(text.Length);
        rewritten.Add((raw, output));

        var at = 0;
        while (at < text.Length)
        {
            var blanks = markup.IsVerbatim ? "" : BlanksAt(text, at);
            var isIndent = blanks.Length > 0 && at == 0 && StartsLine(raw.Text);
            if (isIndent || blanks.Any(IsLineBreak))
            {
                lines.AddBreak(output, markup.IsInTag);
                at += blanks.Length;
                continue;
            }

            // Spaces within a line are kept, all at once; anything else goes one at a time.
            var end = at + Math.Max(1, blanks.Length);
            for (; at < end; at++)
            {
                AddCharacter(text, at);
                output.Append(text[at]);
            }
        }
    }

    private void AddCharacter(string text, int at)
    {
        var start = markup.Peek(text, at);
        var end = markup.Read(text, at);
        lines.AddContent(start, end);
    }

    private void Finish()
    {
        lines.Finish();
        foreach (var (node, text) in rewritten)
            node.Text = new ScriptStringSlice(text.ToString());
    }
}
