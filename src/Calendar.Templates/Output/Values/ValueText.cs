using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Calendaring.Templates.Interpreter;
using Scriban.Runtime;

namespace Calendaring.Templates.Output.Values;

/// <summary>How any value prints. Nothing here depends on a culture.</summary>
internal static class ValueText
{
    public static string? Of(object? value, TemplateWriter page) =>
        value switch
        {
            null or EmptyScriptObject => null,
            string text => text,
            Markup markup => markup.Text,
            EventCategory category => category.Name,
            bool flag => flag ? "true" : "false",
            _ when Number.TryUnbox(value, out var number) => number.ToString(),
            _ when TimeOf(value) is { HasValue: true } time => time.ToString(),
            LocalTime time => Of(time.ToTimeOnly(), page),
            TimeOnly time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            IScriptCustomFunction
            or Delegate
            or FunctionGroup
            or (IDictionary and not IList)
            or ScriptObject => throw page.Fault($"Cannot print {KindOf(value)}."),
            TemplateModel model => model.ToString() is var text
            && text != model.GetType().ToString()
                ? text
                : throw page.Fault($"Cannot print {KindOf(value)}."),
            IEnumerable items => Append(new(), items, page).ToString(),
            _ => RecordValues.ToText(value),
        };

    public static EventTime TimeOf(object? value) =>
        value switch
        {
            EventTime time => time,
            LocalDate date => date,
            DateOnly date => date,
            ZonedDateTime time => time,
            DateTime time => time,
            LocalDateTime time => time,
            Instant time => time,
            DateTimeOffset time => time,
            OffsetDateTime time => time,
            _ => default(EventTime),
        };

    /// <summary>What a message calls the value's type.</summary>
    public static string KindOf(object? value) =>
        value switch
        {
            null => "null",
            string or Markup => "text",
            bool => "true or false",
            _ when Number.TryUnbox(value, out _) => "a number",
            IScriptCustomFunction or Delegate => "a function",
            FunctionGroup => "a group of functions",
            (IDictionary and not IList) or ScriptObject => "an object",
            IEnumerable => "a list",
            _ => TemplateHints.WithArticle(TypeName(value.GetType())),
        };

    public static string TypeName(Type type) => type.Name.Split('`')[0];

    private static StringBuilder Append(StringBuilder text, IEnumerable items, TemplateWriter page)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        text.Append('[');
        var separator = "";
        foreach (var item in items)
        {
            page.Step();
            text.Append(separator);
            separator = ", ";
            if (item is IList inner)
            {
                Append(text, inner, page);
                continue;
            }
            var (printed, quote) = (Of(item, page) ?? "null", item is string or Markup ? "\"" : "");
            page.CheckText((long)text.Length + printed.Length);
            text.Append(quote).Append(printed).Append(quote);
        }
        return text.Append(']');
    }
}
