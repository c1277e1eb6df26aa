using Calendaring.Shared.Hours;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Calendaring.Generators.Diagnostics;

/// <summary>Checks constant opening hours.</summary>
internal static class HoursChecks
{
    /// <returns>Null if the runtime can read them.</returns>
    public static Problem? Check(string text, IOperation value)
    {
        try
        {
            HoursParser.Parse(text);
            return null;
        }
        catch (HoursMistakeException mistake)
        {
            return Problem.Of(Rules.BadHours, Locate(mistake, text, value.Syntax), mistake.Message);
        }
    }

    /// <summary>
    /// The characters at fault, where a literal spells the text as it is; otherwise the whole
    /// value.
    /// </summary>
    private static Location Locate(HoursMistakeException mistake, string text, SyntaxNode value)
    {
        var written = value is LiteralExpressionSyntax literal ? literal.Token.Text : "";
        var offset = written.IndexOf(text, StringComparison.Ordinal);
        if (offset <= 0)
            return value.GetLocation();

        var span = new TextSpan(value.SpanStart + offset + mistake.Start, mistake.Length);
        return Location.Create(value.SyntaxTree, span);
    }
}
