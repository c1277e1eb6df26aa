using Calendaring.Availability;
using Calendaring.Choice;
using Calendaring.Editing;
using Calendaring.Editing.Forms;
using Calendaring.Events;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>The steps of the editor that are the same in any host.</summary>
internal static class FormBridge
{
    /// <summary>
    /// The form of an occurrence; null if it has gone. A single record is found after a move too,
    /// if it is among those that are loaded.
    /// </summary>
    public static EventForm<T>? Find<T>(
        RecordSet<T> records,
        string id,
        string start,
        DayRange loaded
    )
    {
        var occurrence = OccurrenceKeys.Find(records, $"{id}@{start}")
            ?? Array.Find(records.Touching(loaded), found => !found.IsRepeating && found.Id == id);
        return occurrence is null ? null : new EventForm<T>(records, occurrence, isNew: false);
    }

    /// <summary>The form of a new record.</summary>
    /// <param name="records">The calendar, for its settings and its slots.</param>
    /// <param name="given">
    /// What the application's factory made; null for the generated blank.
    /// </param>
    /// <param name="wanted">Where it starts out.</param>
    /// <exception cref="CalendarEditException">It cannot be there.</exception>
    public static EventForm<T> New<T>(RecordSet<T> records, object? given, NewEvent wanted)
    {
        var blank = (T)(given ?? Blank(records));
        var exact = records.With(records.Settings with { SnapMinutes = 1 });
        var times = EditBridge.TimesOf(wanted.Times);
        var item = new BlankRecord<T>(exact, blank, wanted.TakesUtc).PlacedAt(
            times,
            wanted.TimedMinutes
        );
        if (wanted.Slot is { Length: > 0 } slot)
            item = new RecordWriter<T>(new OriginalRecord<T>(records, item)).Copy(
                new EventEdit { Slot = slot }
            );

        var occurrence = EditBridge.NearestOccurrence(records, item, times.WallStart)
            ?? throw Refusals.CannotHold(records.Settings);
        return new EventForm<T>(records, occurrence, isNew: true);
    }

    /// <summary>
    /// The fields to show again, with what was typed, when their record has gone.
    /// </summary>
    public static FormLayout LayoutFor<T>(RecordSet<T> records, string id)
    {
        var kinds = records.Kinds.All;
        var kind = kinds.FirstOrDefault(kind =>
            id.StartsWith(kind.Name ?? "", StringComparison.Ordinal)
        ) ?? kinds[0];
        return new FormLayout(FormOf(kind.Accessor), records.Settings, form =>
            MemberFields.Of(form, records)
        );
    }

    /// <exception cref="InvalidOperationException">It has none.</exception>
    public static RecordForm FormOf<T>(EventAccessor<T> accessor) =>
        accessor.Form
        ?? throw new InvalidOperationException(
            $"The editor has no form for {typeof(T).Name}. A hand-written accessor must override "
                + "Form, and a generated one must be able to name each validation attribute."
        );

    public static string AsPosted(string text) => MemberField.AsPosted(text);

    /// <inheritdoc cref="Deletion.Of"/>
    public static SeriesEdit<T>? Delete<T>(EventForm<T> form, EditScope scope) =>
        Deletion.Of(form.Original.Records, form.Occurrence, scope);

    /// <summary>
    /// What a drag would make wrong with a record, by its data annotations; or null.
    /// </summary>
    public static string? NewFault<T>(RecordSet<T> records, HostedEdit<T> edit)
    {
        if (records.Alone(edit.Original).AccessorAt(0).For(edit.Original).Form is not { } form)
            return null;

        var validator = new RecordValidator(form, records.Settings);
        var faults = validator.Check(edit.Records.Edited!).Except(validator.Check(edit.Original!));
        return faults.Select(fault => fault.Message).FirstOrDefault();
    }

    /// <summary>How many stored records have a new one's times, repeats and fields.</summary>
    /// <param name="records">Those that touch its first day.</param>
    /// <param name="form">Its form.</param>
    /// <param name="state">The fields that count.</param>
    /// <param name="created">Its occurrence.</param>
    public static int CountTwins<T>(
        RecordSet<T> records,
        EventForm<T> form,
        FormState state,
        Occurrence<T> created
    )
    {
        var members = Array.FindAll(form.Layout.Members, member =>
            state.Values.ContainsKey(member.Name)
        );
        return records.StartingOn(created.Entry.Days.First).Count(IsTwin);

        bool IsTwin(Occurrence<T> stored) =>
            stored.Entry.Time == created.Entry.Time
            && stored.IsRepeating == created.IsRepeating
            && form.Original.Accessor.Form
                == records.AccessorAt(stored.Entry.Position).For(stored.Item).Form
            && members.All(member => member.Show(stored.Item!) == member.Show(created.Item!));
    }

    /// <summary>
    /// Whether a form's change could make its record take up other times than before.
    /// </summary>
    public static bool MayTakeOtherTimes<T>(EventForm<T> form, HostedEdit<T> edit)
    {
        var accessor = form.Original.Accessor;
        var before = edit.Records.Unchanged!;
        var after = edit.Records.Edited;
        return RecordVersions.OfTimes(accessor, before) != RecordVersions.OfTimes(accessor, after)
            || accessor.IsBusy(before) != accessor.IsBusy(after)
            || accessor.GetZone(before) != accessor.GetZone(after)
            || accessor.GetZoneId(before) != accessor.GetZoneId(after);
    }

    /// <summary>The repeat picker of a form, in a calendar's language.</summary>
    public static RepeatPickerView Picker<T>(
        RecordSet<T> records,
        RepeatEntry entry,
        IReadOnlyDictionary<string, string> hiddenFields
    )
    {
        var choice = entry.Choice;
        var settings = records.Settings with
        {
            Allowed = DayRange.Of(choice.Start, choice.End),
            Availability = AvailabilityRules.None,
        };
        var options = new RepeatPickerOptions
        {
            StartField = FormNames.StartDate,
            HiddenFields = hiddenFields,
            Error = entry.Error,
            IsOpenEnded = true,
            KeptRule = entry.KeptRule,
            KeepsRule = entry.KeepsRule,
            CanAdd = entry.CanAdd,
            CanRemove = entry.CanRemove,
        };

        var alone = new RecordSet<RepeatChoice>([choice], ChoiceAccessor.Instance).With(settings);
        var month = CalendarMonth.Containing(settings.Formats.System, Epoch.DayOf(choice.Start));
        return new RepeatPickerView(alone, choice, month, options).GoTo(entry.Month);
    }

    private static object Blank<T>(RecordSet<T> records)
    {
        if (records.Kinds.All is [var only] && FormOf(only.Accessor).Create is { } create)
            return create();

        throw new InvalidOperationException(
            $"The editor cannot make a new {typeof(T).Name} by itself. Set New to a function that does."
        );
    }
}
