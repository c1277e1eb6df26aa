using Calendaring.Editing;
using Calendaring.Editing.Forms;
using Calendaring.Events;

namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>The form of one occurrence, as its record is now. A new record has one too.</summary>
internal sealed class EventForm<T>
{
    /// <exception cref="InvalidOperationException">The record's accessor has no form.</exception>
    public EventForm(RecordSet<T> records, Occurrence<T> occurrence, bool isNew)
    {
        // A form takes any minute.
        var exact = records.With(records.Settings with { SnapMinutes = 1 });
        Original = new OriginalRecord<T>(exact, occurrence.Item);
        Occurrence = occurrence;
        IsNew = isNew;
        Layout = new FormLayout(FormBridge.FormOf(Original.Accessor), records.Settings, MembersOf);
        Times = new FormTimes<T>(Original, Layout.Form, occurrence.Entry);

        MemberField[] MembersOf(RecordForm form) => MemberFields.Of(form, records);
    }

    public Occurrence<T> Occurrence { get; }

    public bool IsNew { get; }

    public FormLayout Layout { get; }

    public OriginalRecord<T> Original { get; }

    public FormTimes<T> Times { get; }

    /// <summary>When it is, in words, for a form that has no fields for that.</summary>
    public string When => EditBridge.WhenOf(Occurrence, Original.Records.Settings);

    /// <summary>The form as it opens.</summary>
    public FormState Open()
    {
        var values = ValuesNow();
        return new FormState
        {
            Values = values,
            Was = new(values),
            Repeat = OpenRepeat(),
            Scopes = OfferedScopes(),
        };
    }

    /// <summary>
    /// Takes into a posted form what others have changed since it opened. A field that both changed
    /// keeps what was typed, and says what the other put there.
    /// </summary>
    /// <returns>Whether there was any such change.</returns>
    public bool CatchUp(FormState state)
    {
        var text = Original.Records.Settings.Text;
        var changes = ValuesNow()
            .Where(now => now.Value != state.Was.GetValueOrDefault(now.Key))
            .ToList();
        foreach (var (name, theirs) in changes)
        {
            if (!state.IsChanged(name))
                state.Values[name] = theirs;
            else if (state.Values[name] != theirs)
                state.Faults[name] = CalendarText.Fill(
                    text.FieldChangedMeanwhile,
                    Layout.InWords(name, theirs)
                );
            state.Was[name] = theirs;
        }

        if (changes.Count == 0)
            return false;
        if (state.Repeat is not { IsChanged: true })
            state.Repeat = OpenRepeat();
        state.Error = text.FormChangedMeanwhile;
        return true;
    }

    private Dictionary<string, string> ValuesNow()
    {
        var values = Layout.Members.ToDictionary(
            member => member.Name,
            member => member.Show(Occurrence.Item!)
        );
        Times.Show(values);
        values[FormNames.Repeats] = RecordVersions.OfRepeats(Original.Accessor, Occurrence.Item);
        return values;
    }

    private RepeatEntry? OpenRepeat()
    {
        var form = Layout.Form;
        if (
            form[FieldRole.Repeat] is null
            || (form[FieldRole.Start] ?? form[FieldRole.Date]) is null
        )
            return null;

        var (choice, keptRule) = new FormRepeat<T>(Original).Read(Occurrence.Entry);
        return new RepeatEntry(choice)
        {
            KeptRule = keptRule,
            KeepsRule = keptRule is not null,
            CanAdd = form[FieldRole.AddedDates] is not null,
            CanRemove = form[FieldRole.ExcludedDates] is not null,
        };
    }

    /// <summary>
    /// One occurrence can go only by an excluded date, and the following by a new rule.
    /// </summary>
    private EditScope[] OfferedScopes()
    {
        if (IsNew || !Occurrence.IsRepeating)
            return [];

        var form = Layout.Form;
        return Array.FindAll(Enum.GetValues<EditScope>(), scope => scope switch
            {
                EditScope.One => form[FieldRole.ExcludedDates] is not null,
                EditScope.Following => (form[FieldRole.Repeat] ?? form[FieldRole.AddedDates])
                    is not null,
                _ => true,
            });
    }
}
