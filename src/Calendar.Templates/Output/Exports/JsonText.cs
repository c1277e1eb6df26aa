using System.Collections;
using System.Globalization;
using System.Text;
using Calendaring.Templates.Output.Values;
using NodaTime.Text;
using Scriban.Runtime;

namespace Calendaring.Templates.Output.Exports;

/// <summary>Writes one value as JSON that can also stand inside a script element.</summary>
internal sealed class JsonText(TemplateWriter page)
{
    /// <summary>What to do about a value that cannot be written whole.</summary>
    public const string Advice = "Name the members that you want, as in { name: user.name }.";

    /// <summary>
    /// As deep as System.Text.Json reads. It also ends a value that holds itself.
    /// </summary>
    private const int MaxDepth = 64;

    private readonly StringBuilder json = new();
    private int depth;

    public static string Of(TemplateWriter page, object? value)
    {
        var text = new JsonText(page);
        text.Write(value, JsonMembers.Unknown);
        return text.json.ToString();
    }

    /// <summary>Whether it is no more than what it prints as: a name, a date, an id.</summary>
    private static bool IsText(object value) =>
        value is string or Markup or Enum or EventCategory or EventTime or Period or DateTimeZone;

    /// <summary>
    /// Those that could end a script, an attribute or a line, or are half a pair.
    /// </summary>
    private static bool NeedsCode(char character) =>
        character is < ' ' or '<' or '>' or '&' or '\'' or '\u2028' or '\u2029'
        || char.IsSurrogate(character);

    private static string IsoTextOf(Duration duration) =>
        PeriodPattern.NormalizingIso.Format(Period.FromTicks(duration.BclCompatibleTicks));

    private void Write(object? value, Type declared)
    {
        page.Step();
        if (value is null or EmptyScriptObject)
            json.Append("null");
        else if (value is bool)
            json.Append(page.ToText(value));
        else if (Number.TryUnbox(value, out var number))
            json.Append(double.IsFinite(number.AsDouble) ? number.ToString() : "null");
        else if (value is Duration or TimeSpan)
            WriteString(IsoTextOf(Totals.AsDuration(value)!.Value));
        else if (IsText(value))
            WriteString(page.ToText(value));
        else
            WriteNested(Alias.Resolve(value), declared);
        page.CheckText(json.Length);
    }

    private void WriteNested(object value, Type declared)
    {
        depth++;
        if (depth > MaxDepth)
            throw page.Fault($"The value holds itself, or nests deeper than {MaxDepth} levels.");

        var type =
            declared == JsonMembers.Unknown
                ? page.JsonMembers.TypeOf(value)
                : Nullable.GetUnderlyingType(declared) ?? declared;
        var hidesItems = ExtraTypes.IsOwn(type) && !ExtraTypes.IsList(type);
        if (value is IEnumerable items && !hidesItems)
            WriteItems(items, DeclaredType.Of(type));
        else if (page.JsonMembers.Of(value, type) is { } members)
            WriteObject(
                members.Select(member => (member.Key, member.Value.Read(value), member.Value.Type))
            );
        else if (value is IFormattable)
            WriteString(page.ToText(value));
        else
            throw CannotWrite(value);
        depth--;
    }

    private void WriteItems(IEnumerable items, DeclaredType type)
    {
        if (items is not IList && Operators.AsDictionary(items) is { } entries)
            WriteObject(EntriesOf(entries, type));
        else
            WriteArray(items, type.ItemType);
    }

    private IEnumerable<(string, object?, Type)> EntriesOf(IDictionary entries, DeclaredType type)
    {
        var valueType = type.EntryTypes is [_, var declared] ? declared : JsonMembers.Unknown;
        foreach (var key in entries.Keys)
            yield return (page.ToText(key) ?? "", entries[key], valueType);
    }

    private void WriteObject(IEnumerable<(string Name, object? Value, Type Type)> members)
    {
        json.Append('{');
        var separator = "";
        foreach (var (name, value, type) in members)
        {
            json.Append(separator);
            separator = ",";
            WriteString(name);
            json.Append(':');
            Write(value, type);
        }
        json.Append('}');
    }

    private void WriteArray(IEnumerable items, Type itemType)
    {
        json.Append('[');
        var separator = "";
        foreach (var item in items)
        {
            json.Append(separator);
            separator = ",";
            Write(item, itemType);
        }
        json.Append(']');
    }

    private void WriteString(string? text)
    {
        json.Append('"');
        foreach (var character in text ?? "")
            WriteCharacter(character);
        json.Append('"');
    }

    private void WriteCharacter(char character)
    {
        var shortEscape = character switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            _ => null,
        };

        if (shortEscape is not null)
            json.Append(shortEscape);
        else if (NeedsCode(character))
            WriteCode(character);
        else
            json.Append(character);
    }

    private void WriteCode(char character)
    {
        json.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}");
        page.CheckText(json.Length);
    }

    private CalendarTemplateException CannotWrite(object value) =>
        page.Fault($"Cannot write {ValueKinds.Describe(value)} as JSON. {Advice}");
}
