using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views;
using Calendaring.Views.Pages;
using Calendaring.Views.Timeline;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>Slots down, and time across.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class TimelineView<T> : CalendarView<T, TimelineView<T>>
{
    internal TimelineView(RecordSet<T> records, DayRange range, TimelineOptions options)
        : base(records, range, Paging.For(range, records.Settings.Formats.System))
    {
        Options = options;
        Axis = new TimelineAxis(range, options);
        Rows = [.. MakeRows()];
        Days = [.. MakeDays()];
        Hours = Axis.IsByHours ? [.. HourLabels()] : [];
    }

    /// <summary>The options that it was made with.</summary>
    public TimelineOptions Options { get; }

    /// <summary>
    /// A row for each slot of the whole calendar, declared ones too, and a last one for records
    /// with no slot.
    /// </summary>
    public IReadOnlyList<TimelineRow<T>> Rows { get; }

    /// <summary>The days across.</summary>
    public IReadOnlyList<TimelineDay> Days { get; }

    /// <summary>The labels of the hours in each day; none if the scale is days.</summary>
    public IReadOnlyList<string> Hours { get; }

    /// <summary>The minute that each day starts at.</summary>
    public int FirstMinute => Axis.Hours.FirstMinute;

    /// <summary>The minute that each day ends at.</summary>
    public int LastMinute => Axis.Hours.LastMinute;

    /// <summary>Where the current time lies, as a fraction of a row; null if not in view.</summary>
    public double? NowLeft
    {
        get
        {
            var day = MinuteOfNow < Axis.Hours.TurnMinute ? TodayNumber - 1 : TodayNumber;
            var isInView = Range.Contains(day) && Axis.Hours.NowOn(day, this) is not null;
            return isInView ? PlaceOfNow : null;
        }
    }

    /// <summary>
    /// Where the view opens, as a fraction of a row: at now, or the nearest time that is shown. It
    /// is null if today is not in view.
    /// </summary>
    public double? FocusLeft => Range.Contains(TodayNumber) ? PlaceOfNow : NowLeft;

    internal TimelineAxis Axis { get; }

    internal override DayRange Drawn => Axis.Hours.DatesOf(Range);

    private int MinuteOfNow => Now.Hour * MinutesPerHour + Now.Minute;

    private double PlaceOfNow => Axis.Fraction(Axis.PositionOf(TodayNumber, MinuteOfNow));

    private protected override TimelineView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Options);

    private IEnumerable<TimelineRow<T>> MakeRows()
    {
        var slots = Slots.Of(Records, cellsForEach: 1);
        var events = Axis.Hours.EventsOn(Records, Range);
        var bySlot = events.ToLookup(occurrence => slots.IndexOf(Records, occurrence.Entry));
        for (var index = 0; index < slots.All.Length; index++)
        {
            var slot = slots.All[index];
            var groupAbove = index > 0 ? slots.All[index - 1]?.Group : null;
            yield return new TimelineRow<T>(this, slot, groupAbove, bySlot[index]);
        }
    }

    private IEnumerable<TimelineDay> MakeDays()
    {
        var totals = Records.TotalsByDay(Range);
        for (var i = 0; i < totals.Length; i++)
            yield return new TimelineDay(this, Range.First + i, totals[i]);
    }

    private IEnumerable<string> HourLabels()
    {
        for (var minute = FirstMinute; minute < LastMinute; minute += MinutesPerHour)
            yield return Settings.Formats.TimeOfDay(minute % MinutesPerDay);
    }
}
