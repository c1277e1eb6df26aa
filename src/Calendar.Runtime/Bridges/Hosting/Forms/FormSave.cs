using Calendaring.Editing;
using Calendaring.Editing.Forms;
using Calendaring.Editing.Repeats;
using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>
/// Works out the records that a posted form asks for. Only the fields that the person changed are
/// written, so a value that a field cannot show in full stays as it is.
/// </summary>
/// <param name="form">The form, of the record as it is now.</param>
/// <param name="state">What was posted. It gets any faults.</param>
/// <param name="prepare">Sets what the form does not.</param>
internal sealed class FormSave<T>(EventForm<T> form, FormState state, Func<T, T> prepare)
{
    /// <summary>
    /// How far on a series' next occurrence is sought, if its new rule leaves this one out.
    /// </summary>
    private const int SearchDays = 4 * 366;

    private RecordSet<T> Records => form.Original.Records;

    private CalendarText Text => Records.Settings.Text;

    private EditScope Scope => state.Scope ?? EditScope.All;

    /// <summary>Null if the form has faults.</summary>
    /// <exception cref="CalendarEditException">The record cannot be as it says.</exception>
    public HostedEdit<T>? WorkOut()
    {
        var item = form.Occurrence.Item;
        var filled = Fill(item);
        var times = form.Times.Read(state);
        CheckScope();
        if (times is null || state.HasFaults)
        {
            // All that is wrong with the fields is said at once.
            Validate(filled, isWhole: false);
            return null;
        }

        var edit = Edits.InScope(Records, form.Occurrence, Scope, (original, entry) =>
            Change(original, entry, times)
        );
        Validate(edit.Edited, isWhole: true);
        if (state.HasFaults)
            return null;

        var result = FindResult(edit.Edited, times);
        var announcement = EditBridge.Announce(result, Records.Settings);
        return new HostedEdit<T>(item, edit, result, announcement, Undo: null);
    }

    private void CheckScope()
    {
        if (state.Scopes.Length > 0 && state.Scope is null)
            state.Faults[FormNames.Scope] = Text.FieldRequired;
        else if (Scope == EditScope.One && state.Repeat is { IsChanged: true })
            state.Faults[FormNames.Scope] = Text.FormRepeatNeedsSeries;
        if (
            state.Repeat is
            { KeepsRule: false, Error: not null, Choice.Pattern: not RepeatPattern.NoRepeat }
        )
            state.Error = state.Repeat.Error;
    }

    private T Fill(T item)
    {
        object filled = item!;
        foreach (
            var member in form.Layout.Members.Where(member => state.Values.ContainsKey(member.Name))
        )
        {
            try
            {
                if (state.IsChanged(member.Name))
                    filled = member.Write(filled, state.Values[member.Name]);
                else if (form.IsNew && member.IsUnanswered(filled))
                    state.Faults[member.Name] = Text.FieldRequired;
            }
            catch (FieldException fault)
            {
                state.Faults[member.Name] = fault.Message;
            }
        }
        return (T)filled;
    }

    private T Change(OriginalRecord<T> original, Entry occurrence, NewTimes times)
    {
        var choice = ChoiceToWrite();
        var stopsRepeating =
            choice is { Pattern: RepeatPattern.NoRepeat } && original.Series is not null;
        var item = Fill(
            stopsRepeating ? new SeriesSplitter<T>(original).Only(occurrence) : original.Item
        );

        // Another zone has moved the record, and the times in the form bring it back.
        var filled = new OriginalRecord<T>(Records, item);
        var counterpart = filled.Series is null
            ? filled.Entry
            : EditBridge.NearestOccurrence(Records, item, occurrence.WallStart)?.Entry
                ?? occurrence;
        if (!times.Describes(counterpart))
            item = Edits.Place<T>(times, slot: null)(filled, counterpart);

        if (choice is not null)
            item = new FormRepeat<T>(new OriginalRecord<T>(Records, item)).Write(choice, times);
        return prepare(item);
    }

    /// <summary>
    /// The picker follows the start, so what it shows holds once either has changed.
    /// </summary>
    private RepeatChoice? ChoiceToWrite()
    {
        if (state.Repeat is not { KeepsRule: false } repeat || Scope == EditScope.One)
            return null;

        var hasMovedSeries = form.Occurrence.IsRepeating && state.IsChanged(FormNames.StartDate);
        return repeat.IsChanged || hasMovedSeries ? repeat.Choice : null;
    }

    /// <param name="item">The record.</param>
    /// <param name="isWhole">False while it lacks its times, or what a faulty field had.</param>
    private void Validate(T item, bool isWhole)
    {
        foreach (
            var (member, message) in new RecordValidator(form.Layout.Form, Records.Settings).Check(
                item!
            )
        )
        {
            var name = member is null ? null : FormLayout.NameOf(member, state);
            if (name is not null && (isWhole || member!.Write is not null))
                state.Faults.TryAdd(name, message);
            else if (isWhole)
                state.Error ??= message;
        }
    }

    /// <summary>
    /// The occurrence that the form showed, unless a new pattern has left it out.
    /// </summary>
    private Occurrence<T> FindResult(T edited, NewTimes times)
    {
        var nearest = EditBridge.NearestOccurrence(Records, edited, times.WallStart);
        if (nearest is not null && times.Describes(nearest.Entry))
            return nearest;

        var hasOnlyNewPattern =
            state.Repeat is { IsChanged: true } && !FormNames.Times.Any(state.IsChanged);
        var later = DayRange.From(Epoch.DayOf(times.WallStart), SearchDays).Intersect(DayRange.All);
        if (hasOnlyNewPattern && Records.Alone(edited).Touching(later) is [var next, ..])
            return next;

        var movesSeries = form.Occurrence.IsRepeating && Scope != EditScope.One;
        throw movesSeries
            ? Refusals.SeriesCannotFollow(Records.Settings)
            : Refusals.CannotHold(Records.Settings);
    }
}
