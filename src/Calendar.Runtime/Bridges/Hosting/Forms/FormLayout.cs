using System.ComponentModel.DataAnnotations;
using Calendaring.Editing.Forms;
using Calendaring.Settings;
using static Calendaring.Bridges.Hosting.Forms.FormNames;

namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>The fields of one type of record, and how a state is shown in them.</summary>
internal sealed class FormLayout(
    RecordForm form,
    CalendarSettings settings,
    Func<RecordForm, MemberField[]> membersOf
)
{
    public RecordForm Form => form;

    public MemberField[] Members { get; } = membersOf(form);

    /// <summary>Every name that a form of this type may post a value for.</summary>
    public IEnumerable<string> Names =>
        [.. Members.Select(member => member.Name), .. Times, Repeats];

    private CalendarText Text => settings.Text;

    /// <summary>The field that shows a member's faults; null if the form has none for it.</summary>
    public static string? NameOf(RecordField member, FormState state)
    {
        var name = member.Role switch
        {
            FieldRole.Start or FieldRole.Date => StartDate,
            FieldRole.End or FieldRole.Duration => state.Values.ContainsKey(EndTime)
                ? EndTime
                : EndDate,
            _ => MemberField.NameOf(member),
        };
        return state.Values.ContainsKey(name) ? name : null;
    }

    /// <summary>The fields of some members, or of the title if none is named.</summary>
    /// <exception cref="InvalidOperationException">
    /// A name is of no member that has a field.
    /// </exception>
    public string[] NamesOf(IReadOnlyList<string>? memberNames)
    {
        if (memberNames is null)
            return form[FieldRole.Title] is { } title ? [MemberField.NameOf(title)] : [];

        var all = Members
            .Where(member => member.Member.Role != FieldRole.Slot)
            .ToDictionary(member => member.Member.Name);
        if (memberNames.Except(all.Keys).FirstOrDefault() is not { } unknown)
            return [.. memberNames.Select(name => all[name].Name)];

        throw new InvalidOperationException(
            $"A visitor cannot be given a field for '{unknown}'. It needs [EventField], or a role "
                + $"that is no time and no slot.{Shared.Names.DidYouMean(unknown, all.Keys)}"
        );
    }

    /// <summary>A field's value as a person knows it: a choice by its label.</summary>
    public string InWords(string name, string value)
    {
        var choices = Array.Find(Members, member => member.Name == name)?.Choices;
        return choices?.FirstOrDefault(choice => choice.Name == value)?.Label ?? value;
    }

    /// <summary>
    /// The title comes first, then the times, then the rest as they are declared.
    /// </summary>
    public EditorView View(
        FormState state,
        FormFrame frame,
        Dictionary<string, string> hidden,
        string? repeatPicker
    )
    {
        var shown = Members
            .Where(member => state.Values.ContainsKey(member.Name))
            .ToLookup(IsTitle);
        EditorField[] fields =
        [
            .. shown[true].Select(member => FieldOf(member, state)),
            .. TimeFieldsOf(state),
            .. shown[false].Select(member => FieldOf(member, state)),
        ];

        foreach (var (name, value) in state.Was)
            hidden[Was + name] = value;

        var error = state.Error ?? (state.Faults.Count > 0 ? Text.FormHasFaults : null);
        var options = new EditorOptions
        {
            Heading = frame.Heading,
            Summary = frame.Summary,
            Action = frame.Action,
            CancelUrl = frame.CancelUrl,
            HiddenFields = hidden,
            SaveLabel = frame.SaveLabel,
            DeleteAction = frame.DeleteAction,
            ConfirmsDelete = frame.ConfirmsDelete,
            RepeatPicker = repeatPicker,
        };
        return new EditorView(settings, options, fields, ScopeOf(state), error);

        static bool IsTitle(MemberField member) => member.Member.Role == FieldRole.Title;
    }

    private static EditorField Field(string name, string label, string kind, FormState state) =>
        new(
            name,
            label,
            kind,
            state.Values.GetValueOrDefault(name, ""),
            state.Faults.GetValueOrDefault(name)
        );

    private static EditorField FieldOf(MemberField member, FormState state)
    {
        var value = state.Values[member.Name];
        var field = Field(member.Name, FieldLabels.Of(member.Member), KindOf(member, value), state);
        field.IsRequired = member.IsRequired;
        field.InputMode = InputModeOf(member.Member);
        field.Suggestions = [.. member.Suggestions];
        field.Choices = ChoicesOf(member, value, isUnchangedOld: state.Was[member.Name] == value);
        return field;
    }

    private static string KindOf(MemberField member, string value)
    {
        if (member.Choices is not null)
            return "choice";
        if (member.IsFlag)
            return "checkbox";

        // A field of one line would drop the line breaks.
        var hasLines = member.HasLines || value.Contains('\n');
        return TimeFields.KindOf(member.Member.ValueType) ?? (hasLines ? "lines" : "text");
    }

    private static string? InputModeOf(RecordField member)
    {
        if (NumberFields.IsNumber(member.ValueType))
            return NumberFields.IsWhole(member.ValueType) ? "numeric" : "decimal";
        if (member.Role == FieldRole.Url || member.ValueType == typeof(Uri))
            return "url";

        return member.Rules.OfType<DataTypeAttribute>().FirstOrDefault()?.DataType switch
        {
            DataType.EmailAddress => "email",
            DataType.PhoneNumber => "tel",
            DataType.Url => "url",
            _ => null,
        };
    }

    /// <summary>
    /// A value that is not on offer, such as a blank record's, is a choice with no label.
    /// </summary>
    private static EditorChoice[] ChoicesOf(MemberField member, string value, bool isUnchangedOld)
    {
        if (member.Choices is not { } offered)
            return [];

        var choices = offered
            .Select(choice => new EditorChoice(choice.Name, choice.Label, choice.Name == value))
            .ToList();
        if (!member.IsRequired && value.Length > 0)
            choices.Insert(0, new EditorChoice("", "", isChosen: false));
        if (!choices.Exists(choice => choice.IsChosen))
        {
            var isKey = member.Member.Role == FieldRole.Slot && isUnchangedOld;
            choices.Insert(0, new EditorChoice(value, isKey ? "" : value, isChosen: true));
        }
        return [.. choices];
    }

    private IEnumerable<EditorField> TimeFieldsOf(FormState state)
    {
        // With a date and times of day, each member has a field of its own.
        var hasDate = form[FieldRole.Date] is not null;
        var start = LabelOf(FieldRole.Start) ?? LabelOf(FieldRole.Date) ?? "";
        var end = LabelOf(FieldRole.End) ?? Text.FormEnd;
        (string Name, string Label, string Kind)[] all =
        [
            (AllDay, form[FieldRole.AllDay]?.Label?.Invoke() ?? Text.AllDay, "checkbox"),
            (StartDate, LabelOf(FieldRole.Date) ?? start, TimeFields.DateKind),
            (
                StartTime,
                hasDate ? start : CalendarText.Fill(Text.FormTimeOf, start),
                TimeFields.TimeKind
            ),
            (EndDate, hasDate ? Text.EndsOn : end, TimeFields.DateKind),
            (EndTime, hasDate ? end : CalendarText.Fill(Text.FormTimeOf, end), TimeFields.TimeKind),
        ];
        return all.Where(field => state.Values.ContainsKey(field.Name))
            .Select(field => Field(field.Name, field.Label, field.Kind, state));
    }

    private string? LabelOf(FieldRole role) =>
        form[role] is { } member ? FieldLabels.Of(member) : null;

    private EditorField? ScopeOf(FormState state)
    {
        if (state.Scopes.Length == 0)
            return null;

        string[] labels = [Text.ThisEvent, Text.FollowingEvents, Text.AllEvents];
        var field = Field(Scope, Text.WhichEvents, "choice", state);
        field.IsRequired = true;
        field.Choices = Array.ConvertAll(state.Scopes, scope => new EditorChoice(
            Scopes[(int)scope],
            labels[(int)scope],
            scope == state.Scope
        ));
        return field;
    }
}
