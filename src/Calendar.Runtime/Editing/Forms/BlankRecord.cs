using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring.Editing.Forms;

/// <summary>
/// Gives a record that has no times yet its first ones. It is put at noon of the day, and an
/// ordinary edit takes it from there.
/// </summary>
/// <param name="records">Any calendar with the right settings.</param>
/// <param name="blank">The record.</param>
/// <param name="takesUtc">
/// Whether the store wants a DateTime in UTC; null if that is unknown.
/// </param>
internal sealed class BlankRecord<T>(RecordSet<T> records, T blank, bool? takesUtc)
{
    /// <summary>No clock changes at noon, so every day has it once.</summary>
    private const long Noon = 12 * TimeSpan.TicksPerHour;

    /// <summary>When a record that must have a time starts, if only its day was chosen.</summary>
    public const long UsualStart = 9 * TimeSpan.TicksPerHour;

    private readonly EventAccessor<T> accessor = records.Alone(blank).AccessorAt(0).For(blank);
    private readonly ZoneClock clock = new(records.Settings.HomeZone);

    /// <summary>The record as near to some times as its members can say.</summary>
    /// <param name="wanted">The times.</param>
    /// <param name="timedMinutes">
    /// Its length, if it must have a time and only days are wanted.
    /// </param>
    /// <exception cref="CalendarEditException">It cannot be there.</exception>
    public T PlacedAt(NewTimes wanted, int timedMinutes)
    {
        var day = Epoch.DayOf(wanted.WallStart);
        var original = new OriginalRecord<T>(records, OnDay(day));
        var times = wanted;
        if (wanted.IsAllDay != original.Entry.IsAllDay && !accessor.CanChangeAllDay)
            times = wanted.IsAllDay ? Timed(wanted, timedMinutes) : AllDay(day);
        if (!original.HasLength)
            times = times with { WallEnd = null };
        return Edits.Place<T>(times, slot: null)(original, original.Entry);
    }

    private static NewTimes AllDay(int day) =>
        new(Epoch.Midnight(day), Epoch.Midnight(day + 1), IsAllDay: true);

    /// <summary>A date with times of day cannot last longer than a day.</summary>
    private NewTimes Timed(NewTimes days, int minutes)
    {
        var lastMidnight = accessor.HasRole(EventRole.Date)
            ? days.WallStart
            : (days.WallEnd - TimeSpan.TicksPerDay ?? days.WallStart);
        var end = lastMidnight + UsualStart + minutes * TimeSpan.TicksPerMinute;
        return new NewTimes(days.WallStart + UsualStart, end, IsAllDay: false);
    }

    /// <summary>
    /// Only writing a start and reading it back shows which form the record keeps.
    /// </summary>
    private T OnDay(int day)
    {
        var wallClock = new EventTime(TimeForm.WallClock, ticks: 0);
        var probe = HourAtNoon(day, wallClock);
        var form = WantsUtc(accessor.GetStart(probe).Form)
            ? new EventTime(TimeForm.Utc, ticks: 0)
            : wallClock;
        if (accessor.GetStart(probe).Form == TimeForm.AssumedUtc && takesUtc == false)
            form = new EventTime(TimeForm.AssumedUtc, ticks: 0);

        var reader = new RecordReader<T>(accessor, records.Settings);
        var timed = HourAtNoon(day, form);
        var isAllDay =
            reader.TryRead(timed, OriginalRecord<T>.NoPosition, out var entry) && entry.IsAllDay;
        return isAllDay ? WholeDay(day, form) : timed;
    }

    private bool WantsUtc(TimeForm kept)
    {
        var startsAsUtc = takesUtc == true || accessor.GetStart(blank).Form == TimeForm.Utc;
        var isDateTime = accessor.Form?[FieldRole.Start]?.ValueType == typeof(DateTime);
        return kept == TimeForm.AssumedUtc || (isDateTime && startsAsUtc);
    }

    private T HourAtNoon(int day, EventTime form)
    {
        var start = clock.ToUtc(Epoch.Midnight(day) + Noon);
        var edit = new EventEdit
        {
            Start = form.At(start, clock),
            End = form.At(start + TimeSpan.TicksPerHour, clock),
            Duration = TimeSpan.FromHours(1),
        };
        return accessor.Copy(blank, edit);
    }

    private T WholeDay(int day, EventTime form)
    {
        var edit = new EventEdit
        {
            IsAllDay = true,
            Start = form.AtMidnightOf(day),
            End = form.AtMidnightOf(accessor.HasExclusiveEnd ? day + 1 : day),
            Duration = TimeSpan.FromDays(1),
        };
        return accessor.Copy(blank, edit);
    }
}
