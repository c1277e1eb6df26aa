using System.Buffers;

namespace Calendaring.Templates.Output.Exports;

/// <summary>Writes one field of a CSV file, as RFC 4180 has it.</summary>
internal static class CsvField
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n");

    /// <summary>A spreadsheet may skip a tab or a line break to find a formula.</summary>
    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@\t\r\n");

    public static string Of(TemplateWriter page, object? value)
    {
        var text = page.ToText(value) ?? "";
        if (Number.TryUnbox(value, out _))
            return text;

        if (text is [var first, ..] && FormulaStarts.Contains(first))
            text = "'" + text;
        if (!text.AsSpan().ContainsAny(NeedQuotes))
            return text;

        const int OuterQuotes = 2;
        page.CheckText((long)text.Length + text.AsSpan().Count('"') + OuterQuotes);
        return $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
