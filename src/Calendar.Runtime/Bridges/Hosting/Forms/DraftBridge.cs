using Calendaring.CompilerServices;
using Calendaring.Editing;
using Calendaring.Editing.Forms;
using Calendaring.Events;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>The steps of an application's own form, which edits a copy of the record: a draft.</summary>
internal static class DraftBridge
{
    /// <summary>How far on a series' first occurrence is sought, if its start is left out.</summary>
    private const int SearchDays = 4 * 366;

    /// <summary>A shallow copy of the record, or of the part of a series that is meant.</summary>
    /// <exception cref="CalendarEditException">The series cannot be split.</exception>
    public static T DraftOf<T>(EventForm<T> form, EditScope scope)
    {
        var split = Edits.InScope(form.Original.Records, form.Occurrence, scope, (meant, _) =>
            meant.Item
        );
        return (T)RecordValues.Clone<object>(split.Edited!);
    }

    /// <summary>The records to store for a draft.</summary>
    /// <exception cref="CalendarEditException">The draft is at fault.</exception>
    public static HostedEdit<T> WorkOut<T>(EventForm<T> form, EditScope scope, T draft)
    {
        var records = form.Original.Records;
        var settings = records.Settings;
        if (new RecordValidator(form.Layout.Form, settings).Check(draft!) is [var fault, ..])
            throw new CalendarEditException(InWords(fault.Member, fault.Message));

        var drafted = Reading(form, () => new OriginalRecord<T>(records, draft));
        var edit = Edits.InScope(records, form.Occurrence, scope, (stored, _) =>
            DraftSeries<T>.Complete(stored, drafted)
        );
        var result = Reading(form, () => FirstOccurrence(records, edit.Edited));
        var before = new OriginalRecord<T>(records, edit.Unchanged!).Entry;
        AllowedDays.Check(settings, before, result.Entry.Days);

        var announcement = EditBridge.Announce(result, settings);
        return new HostedEdit<T>(form.Occurrence.Item, edit, result, announcement, Undo: null);
    }

    private static string InWords(RecordField? member, string fault) =>
        member is null ? fault : $"{FieldLabels.Of(member)}: {fault}";

    private static Occurrence<T> FirstOccurrence<T>(RecordSet<T> records, T item)
    {
        var entry = new OriginalRecord<T>(records, item).Entry;
        var later = DayRange.From(entry.Days.First, SearchDays).Intersect(DayRange.All);
        return EditBridge.NearestOccurrence(records, item, entry.WallStart)
            ?? records.Alone(item).Touching(later).FirstOrDefault()
            ?? throw Refusals.CannotHold(records.Settings);
    }

    /// <summary>Turns a fault in a draft's times into a refusal that a person can read.</summary>
    private static TResult Reading<T, TResult>(EventForm<T> form, Func<TResult> read)
    {
        var records = form.Original.Records;
        try
        {
            return read();
        }
        catch (CalendarDataException fault)
        {
            var isAboutEnd = fault.Member == form.Original.Accessor.GetMemberName(EventRole.End);
            throw isAboutEnd
                ? Refusals.EndsEarly(records.Settings)
                : Refusals.CannotHold(records.Settings, fault);
        }
    }
}
