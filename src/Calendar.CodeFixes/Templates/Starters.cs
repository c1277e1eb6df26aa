using System.Collections.Immutable;
using Calendaring.Generators.Diagnostics;

namespace Calendaring.CodeFixes.Templates;

/// <summary>The text of a new template, which compiles where the file is used.</summary>
internal static class Starters
{
    private const string Indent = "  ";

    private static readonly Loop Days = new("day", "days", "day.date");

    /// <param name="missing">The properties of the diagnostic.</param>
    /// <param name="isPlainText">Whether to leave out the markup.</param>
    public static string For(ImmutableDictionary<string, string?> missing, bool isPlainText)
    {
        var lines = missing.GetValueOrDefault(FixKeys.View) is { } view
            ? Page(LoopsOf(view), isPlainText)
            : [Fragment(missing.GetValueOrDefault(FixKeys.Part))];
        return string.Join("\n", lines) + "\n";
    }

    private static string Fragment(string? part) =>
        part switch
        {
            "event" or "tooltip" => Code("event.title"),
            "day" => Code("day.day"),
            "toolbar" => Code("title"),
            _ => Code("# Write this piece of the page here."),
        };

    /// <summary>The loops that lead to a view's events, outermost first.</summary>
    private static Loop[] LoopsOf(string view) =>
        view switch
        {
            "MonthView" or "DaysView" or "KpiView" or "HeatmapView" =>
            [
                Days,
                new("event", "day.events", "event.title"),
            ],
            "AgendaView" => [Days, new("entry", "day.entries", "entry.event.title")],
            "MonthsView" =>
            [
                new("month", "months", "month.title"),
                new("event", "month.events_this_month", "event.title"),
            ],
            "TimeGridView" =>
            [
                new("column", "columns", "column.date"),
                new("card", "column.cards", "card.event.title"),
            ],
            "TimelineView" =>
            [
                new("row", "rows", "row.label"),
                new("bar", "row.bars", "bar.event.title"),
            ],
            "RepeatPickerView" => [Days],
            "BookingView" => [new("time", "times", "time.text")],
            "EditorView" => [new("field", "fields", "field.label")],
            _ => [],
        };

    private static IEnumerable<string> Page(Loop[] loops, bool isPlainText) =>
        isPlainText
            ? [Code("title"), .. TextList(loops, indent: "")]
            : [$"<h2>{Code("title")}</h2>", .. HtmlList(loops, indent: "")];

    private static IEnumerable<string> TextList(Loop[] loops, string indent)
    {
        if (loops is not [var loop, ..])
            return [];

        return
        [
            Statement(loop.Head),
            indent + Code(loop.Label),
            .. TextList([.. loops.Skip(1)], indent + Indent),
            Statement("end"),
        ];
    }

    private static IEnumerable<string> HtmlList(Loop[] loops, string indent)
    {
        if (loops is not [var loop, ..])
            return [];

        var inList = indent + Indent;
        var inItem = inList + Indent;
        return
        [
            indent + "<ul>",
            inList + Statement(loop.Head),
            inList + "<li>",
            inItem + Code(loop.Label),
            .. HtmlList([.. loops.Skip(1)], inItem),
            inList + "</li>",
            inList + Statement("end"),
            indent + "</ul>",
        ];
    }

    private static string Code(string expression) => "{{ " + expression + " }}";

    /// <summary>The tildes keep its line out of the output.</summary>
    private static string Statement(string code) => "{{~ " + code + " ~}}";

    private sealed record Loop(string Variable, string List, string Label)
    {
        public string Head => $"for {Variable} in {List}";
    }
}
