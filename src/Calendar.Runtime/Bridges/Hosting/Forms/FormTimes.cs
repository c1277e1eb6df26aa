using Calendaring.Editing;
using Calendaring.Editing.Forms;
using Calendaring.Events.Index;
using Calendaring.Time;
using static Calendaring.Bridges.Hosting.Forms.FormNames;

namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>
/// The fields of an occurrence's own times, on the calendar's wall clock. An all-day end is the
/// last day.
/// </summary>
internal sealed class FormTimes<T>(OriginalRecord<T> record, RecordForm form, Entry occurrence)
{
    private bool CanMove => (form[FieldRole.Start] ?? form[FieldRole.Date]) is not null;

    private bool CanResize => (form[FieldRole.End] ?? form[FieldRole.Duration]) is not null;

    /// <summary>An end that the record lacks, or that is open, is an empty field.</summary>
    private bool HasEnd =>
        (record.End.HasValue || record.Length is not null) && !occurrence.IsOpenEnded;

    private CalendarText Text => record.Records.Settings.Text;

    /// <summary>Adds the fields that the record's members can take.</summary>
    public void Show(Dictionary<string, string> values)
    {
        if (!CanMove)
            return;

        var isAllDay = occurrence.IsAllDay;
        var canSwitch = record.Accessor.CanChangeAllDay;
        var hasTimes = !isAllDay || canSwitch;
        var start = isAllDay ? BlankRecord<T>.UsualStart : occurrence.WallStart;
        var end = isAllDay ? start + TimeSpan.TicksPerHour : occurrence.WallEnd;
        var endDay = isAllDay ? occurrence.Days.Last : Epoch.DayOf(end);

        if (canSwitch)
            values[AllDay] = isAllDay ? MemberField.Checked : "";
        values[StartDate] = TimeFields.ShowDate(occurrence.Days.First);
        if (hasTimes)
            values[StartTime] = TimeFields.ShowTime(start);
        if (CanResize)
            values[EndDate] = HasEnd ? TimeFields.ShowDate(endDay) : "";
        if (CanResize && hasTimes)
            values[EndTime] = HasEnd ? TimeFields.ShowTime(end) : "";
    }

    /// <summary>The times in the form; null if a field is at fault, which it then says.</summary>
    public NewTimes? Read(FormState state)
    {
        if (!Times.Any(state.IsChanged))
            return Unchanged();

        var isAllDay = state.Values.TryGetValue(AllDay, out var box)
            ? box == MemberField.Checked
            : occurrence.IsAllDay;
        var start = ReadOne(state, StartDate, isAllDay ? null : StartTime);
        if (!CanResize || (!HasEnd && !state.IsChanged(EndDate) && !state.IsChanged(EndTime)))
            return start is { } alone ? new NewTimes(alone, WallEnd: null, isAllDay) : null;

        var end = ReadOne(state, EndDate, isAllDay ? null : EndTime);
        if (start is null || end is null)
            return null;
        if (end >= start)
            return new NewTimes(start.Value, isAllDay ? end + TimeSpan.TicksPerDay : end, isAllDay);

        var isOneDay = Epoch.DayOf(start.Value) == Epoch.DayOf(end.Value);
        state.Faults[isOneDay ? EndTime : EndDate] = Text.EditEndsEarly;
        return null;
    }

    private NewTimes Unchanged()
    {
        var isAllDay = occurrence.IsAllDay;
        var start = isAllDay ? Epoch.Midnight(occurrence.Days.First) : occurrence.WallStart;
        var end = isAllDay ? Epoch.Midnight(occurrence.Days.Last + 1) : occurrence.WallEnd;
        return new NewTimes(ToMinute(start), HasEnd ? ToMinute(end) : null, isAllDay);

        static long ToMinute(long wall) => wall - Epoch.TickOfDay(wall) % TimeSpan.TicksPerMinute;
    }

    private long? ReadOne(FormState state, string dateName, string? timeName)
    {
        var day = TimeFields.ReadDate(state.Values[dateName]);
        var time = timeName is null ? 0 : TimeFields.ReadTime(state.Values[timeName]);
        if (day is null)
            Blame(dateName);
        if (time is null)
            Blame(timeName!);
        return day * TimeSpan.TicksPerDay + time;

        void Blame(string name) =>
            state.Faults[name] =
                state.Values[name].Length == 0 ? Text.FieldRequired : Text.FieldInvalid;
    }
}
