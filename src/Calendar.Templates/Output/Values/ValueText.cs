using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Calendaring.Shared.Parsing;
using Scriban.Runtime;

namespace Calendaring.Templates.Output.Values;

/// <summary>How any value prints. Nothing here depends on a culture.</summary>
internal static class ValueText
{
    /// <summary>The text before escaping; null for null and for <c>empty</c>.</summary>
    public static string? Of(object? value, TemplateWriter page) =>
        value switch
        {
            null or EmptyScriptObject => null,
            string text => text,
            Markup markup => markup.Text,
            Alias alias => Of(alias.Value, page),
            EventCategory category => category.Name,
            bool flag => flag ? "true" : "false",
            _ when Number.TryUnbox(value, out var number) => number.ToString(),
            _ when TimeValues.AsTime(value) is { HasValue: true } time => time.ToString(),
            _ when TimeValues.AsTimeOfDay(value) is { } time => OfTimeOfDay(time),
            _ when IsUnprintable(value) => throw CannotPrint(value, page),
            TemplateModel model => OfModel(model, page),
            IEnumerable items => OfList(items, page),
            _ => RecordValues.ToText(value),
        };

    private static bool IsUnprintable(object value) =>
        value is FunctionGroup || ValueKinds.IsFunction(value) || ValueKinds.IsObject(value);

    private static CalendarTemplateException CannotPrint(object value, TemplateWriter page)
    {
        var hint = ValueKinds.IsObject(value) ? LeftOutUses.PrintingAnObject : "";
        return page.Fault($"Cannot print {ValueKinds.Describe(value)}.{hint}");
    }

    private static string OfTimeOfDay(TimeOnly time) =>
        time.ToString("HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>A part of a view prints only if it has more to say than its type's name.</summary>
    private static string? OfModel(TemplateModel model, TemplateWriter page)
    {
        var text = model.ToString();
        if (text == model.GetType().ToString())
            throw CannotPrint(model, page);
        return text;
    }

    /// <summary>As in Scriban: <c>[1, "two", null, [3]]</c>.</summary>
    private static string OfList(IEnumerable items, TemplateWriter page)
    {
        var text = new StringBuilder();
        AppendList(text, items, page);
        return text.ToString();
    }

    private static void AppendList(StringBuilder text, IEnumerable items, TemplateWriter page)
    {
        // A list can hold itself.
        RuntimeHelpers.EnsureSufficientExecutionStack();

        text.Append('[');
        var separator = "";
        foreach (var item in items)
        {
            page.Step();
            text.Append(separator);
            separator = ", ";
            if (item is IList inner)
                AppendList(text, inner, page);
            else
                AppendItem(text, item, page);
        }
        text.Append(']');
    }

    private static void AppendItem(StringBuilder text, object? item, TemplateWriter page)
    {
        var printed = Of(item, page) ?? "null";
        page.CheckText((long)text.Length + printed.Length);

        var quote = item is string or Markup ? "\"" : "";
        text.Append(quote).Append(printed).Append(quote);
    }
}
