using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Calendaring.Common;
using Calendaring.Settings;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Forms;

/// <summary>
/// The field of one member that is no time of the event: from value to text, and back.
/// </summary>
/// <param name="member">The member.</param>
/// <param name="settings">The calendar's settings.</param>
/// <param name="known">The categories that the calendar and its records have for its role.</param>
/// <param name="isDeclared">
/// Whether the calendar declares them, so that there are no others.
/// </param>
internal sealed class MemberField(
    RecordField member,
    CalendarSettings settings,
    IReadOnlyList<EventCategory> known,
    bool isDeclared
)
{
    /// <summary>What a checked box posts.</summary>
    public const string Checked = "true";

    private const decimal ExampleNumber = 12.5m;

    public RecordField Member => member;

    /// <summary>What the form posts it as.</summary>
    public string Name => NameOf(member);

    /// <summary>The values to choose from; null if it is typed.</summary>
    public IReadOnlyList<EventCategory>? Choices
    {
        get
        {
            var isOpen = Type == typeof(string) && !isDeclared;
            if (known.Count > 0 && !isOpen)
                return known;
            return Type.IsEnum ? member.Choices : null;
        }
    }

    /// <summary>What is offered while it is typed.</summary>
    public IEnumerable<string> Suggestions =>
        Choices is null ? known.Select(category => category.Name) : [];

    public bool IsRequired => !CanBeEmpty || member.Rules.OfType<RequiredAttribute>().Any();

    public bool IsFlag => Type == typeof(bool);

    public bool HasLines =>
        member.Role == FieldRole.Description
        || member
            .Rules.OfType<DataTypeAttribute>()
            .Any(rule => rule.DataType == DataType.MultilineText);

    private Type Type => member.ValueType;

    private bool CanBeEmpty => member.AllowsNull || IsFlag || Type == typeof(string);

    /// <summary>A slot's key is no number to a person, and is the same in every culture.</summary>
    private CultureInfo Culture =>
        Choices is null ? settings.Formats.Culture : CultureInfo.InvariantCulture;

    public static string NameOf(RecordField member) => $"item.{member.Name}";

    /// <summary>
    /// Text as it comes back from a browser, which changes line breaks and nulls.
    /// </summary>
    public static string AsPosted(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n')
            .Replace('\0', '\uFFFD');

    public string Show(object item) =>
        member.Read(item) switch
        {
            // With no answer, a record is busy.
            null => member.Role == FieldRole.Busy ? Checked : "",
            bool flag => flag ? Checked : "",
            DateTimeZone zone => zone.Id,
            Uri address => address.OriginalString,
            var time when TimeFields.KindOf(Type) is not null => TimeFields.Show(time, settings),
            var number when NumberFields.IsNumber(Type) => NumberFields.Show(number, Culture),
            var other => AsPosted(other.ToString() ?? ""),
        };

    /// <summary>A copy of a record with what was typed.</summary>
    /// <exception cref="FieldException">The member cannot have it.</exception>
    public object Write(object item, string text)
    {
        var value = Read(text, old: member.Read(item));
        try
        {
            var changed = member.Write!(item, value);
            if (Equals(member.Read(changed), value))
                return changed;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // A setter, or a type that wraps the value, may throw anything to reject it.
        }
        throw new FieldException(settings.Text.FieldInvalid);
    }

    /// <summary>Whether a record has a value that the form would not offer or take.</summary>
    public bool IsUnanswered(object item)
    {
        var text = Show(item);
        return text.Length == 0 ? !CanBeEmpty : !IsOffered(text);
    }

    private bool IsOffered(string text) => Choices?.Any(choice => choice.Name == text) ?? true;

    private object? Read(string text, object? old)
    {
        var words = settings.Text;
        if (IsFlag)
            return text == Checked;
        if (text.Length == 0 && !CanBeEmpty)
            throw new FieldException(words.FieldRequired);
        if (text.Length == 0)
            return member.AllowsNull ? null : "";
        if (!IsOffered(text))
            throw new FieldException(
                member.Role == FieldRole.Slot ? words.EditUnknownSlot : words.FieldInvalid
            );

        if (NumberFields.IsNumber(Type))
            return NumberFields.Read(text, Type, Culture) ?? throw NoNumber();
        return Parse(text, old) ?? throw new FieldException(words.FieldInvalid);
    }

    private object? Parse(string text, object? old)
    {
        if (Type == typeof(string))
            return SuitsRole(text) ? text : null;
        if (Type.IsEnum)
            return Enum.TryParse(Type, text, out var named) ? named : null;
        if (Type == typeof(Guid))
            return Guid.TryParse(text, out var guid) ? guid : null;
        if (Type == typeof(DateTimeZone))
            return Zones.Find(text.Trim());
        if (Type == typeof(Uri))
            return SuitsRole(text) && Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out var uri)
                ? uri
                : null;
        return TimeFields.Read(text, Type, old, settings);
    }

    /// <summary>A calendar would pass over a bad colour or link, and fail on a bad zone.</summary>
    private bool SuitsRole(string text) =>
        member.Role switch
        {
            FieldRole.Color => CssColor.Parse(text) is not null,
            FieldRole.Url => SafeUrl.Check(text) is not null,
            FieldRole.Zone => Zones.Find(text.Trim()) is not null,
            _ => true,
        };

    private FieldException NoNumber()
    {
        var example = NumberFields.IsWhole(Type) ? decimal.Truncate(ExampleNumber) : ExampleNumber;
        return new(CalendarText.Fill(settings.Text.FieldNumber, example.ToString(Culture)));
    }
}
