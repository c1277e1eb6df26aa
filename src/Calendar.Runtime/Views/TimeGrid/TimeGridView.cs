using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views.Days;
using Calendaring.Views.Pages;
using Calendaring.Views.TimeGrid;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>Time running down, with dates or slots across.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class TimeGridView<T> : CalendarView<T, TimeGridView<T>>
{
    private const int DefaultFocusMinute = 8 * MinutesPerHour;

    /// <summary>How much of the past is in sight when a grid opens near now.</summary>
    private const int MinutesBeforeNow = 2 * MinutesPerHour;

    private readonly TimeGridColumn<T>[] columns;

    internal TimeGridView(RecordSet<T> records, DayRange range, TimeGridOptions options)
        : base(records, range, new DayPaging(range.Count, options.HiddenDays))
    {
        Options = options;

        var plan = ColumnPlan.Of(records, range, options);
        var allHours = TimeAxis.HoursOf(options);
        var distribution = new EventDistribution<T>(plan, records, range, allHours);
        Grouping = new ColumnGrouping(plan, Text);
        OnHiddenDays = distribution.OnHiddenDays.ToArray();
        Strip = distribution.StackStrip();
        StripLanes = Strip.CountLanes();
        UnfoldedLanes = Math.Min(StripLanes, options.MaxAllDayRows ?? StripLanes);
        FoldedByColumn = Strip.FoldFromLane(UnfoldedLanes);

        var hours = TimeAxis.ChooseHours(options, distribution.Columns);
        var isRightToLeft = Settings.Formats.IsRightToLeft;
        Geometry = new TimeGridGeometry(
            PictureFit.Of(this, hours, plan.ColumnCount),
            hours,
            plan.ColumnCount,
            StripLanes,
            isRightToLeft
        );

        // Columns come last, since they pack their cards by the geometry.
        columns = new TimeGridColumn<T>[plan.ColumnCount];
        for (var index = 0; index < columns.Length; index++)
            columns[index] = new TimeGridColumn<T>(this, plan, index, distribution.Columns[index]);
    }

    /// <summary>The options that it was made with.</summary>
    public TimeGridOptions Options { get; }

    /// <summary>The first and last of the days that are shown.</summary>
    public override string Title => field ??= Settings.Formats.Dates(TitleDays);

    /// <summary>The columns: in the order that the options give.</summary>
    public IReadOnlyList<TimeGridColumn<T>> Columns => columns;

    /// <summary>The lines of headings that columns share; 0 if they are by date.</summary>
    public int GroupLevels => Grouping.Levels;

    /// <summary>The all-day events, as bars across the columns.</summary>
    public IReadOnlyList<Bar<T>> Bars => Strip.All;

    /// <summary>The number of lanes that <see cref="Bars"/> take.</summary>
    public int StripLanes { get; }

    /// <summary>How many of those are in sight at first. The rest fold behind "+N more".</summary>
    public int UnfoldedLanes { get; }

    /// <summary>The events that have no card or bar because all their days are hidden.</summary>
    public IReadOnlyList<Occurrence<T>> OnHiddenDays { get; }

    /// <summary>Their number, in words.</summary>
    public string OnHiddenDaysText =>
        CalendarText.Fill(Text.OnHiddenDays, Text.Count(OnHiddenDays.Count));

    /// <summary>The minute of the day at the top.</summary>
    public int FirstMinute => Geometry.Hours.FirstMinute;

    /// <summary>The minute of the day at the bottom.</summary>
    public int LastMinute => Geometry.Hours.LastMinute;

    /// <summary>
    /// The whole hour that the grid opens on, as a minute. It is a little before now, if now is in
    /// the grid. Otherwise it is that of the earliest card that starts on its own day, or eight
    /// o'clock.
    /// </summary>
    public int FocusMinute
    {
        get
        {
            var beforeNow = columns.Min(column => column.NowMinute) - MinutesBeforeNow;
            var earliest = columns.Min(column => column.FirstOwnStart);
            var minute = beforeNow ?? earliest ?? DefaultFocusMinute;
            return Math.Max(FirstMinute, DayMinutes.RoundDownToHour(minute));
        }
    }

    /// <summary>
    /// The place, from 0, of the column that the grid opens on: now's, else today's, else the first.
    /// </summary>
    public int FocusColumn
    {
        get
        {
            var withNow = Array.Find(columns, column => column.NowMinute is not null);
            return (withNow ?? Array.Find(columns, column => column.IsToday))?.Index ?? 0;
        }
    }

    /// <summary>The lines for hours and the minor ones between them, from the top.</summary>
    public IReadOnlyList<AxisMark> Marks =>
        field ??= [.. TimeAxis.Marks(Geometry, Options.MinorLineMinutes, Settings.Formats)];

    /// <summary>
    /// The whole picture, with its margins and with room for a short card at the very bottom.
    /// </summary>
    public PixelBox Picture => Geometry.Picture;

    /// <summary>
    /// The visible hours of all columns in the picture. The all-day strip lies between the top
    /// margin and this.
    /// </summary>
    public PixelBox Body => Geometry.Body;

    /// <summary>The bars of all-day events, above the hours.</summary>
    internal BarRow<T> Strip { get; }

    /// <summary>For each column, the number of bars over it that are folded away.</summary>
    internal int[] FoldedByColumn { get; }

    internal ColumnGrouping Grouping { get; }

    internal TimeGridGeometry Geometry { get; }

    internal override DayRange Drawn => TimeAxis.HoursOf(Options).DatesOf(Range);

    /// <summary>
    /// From the first column's day to the last one's; the whole range if all is hidden.
    /// </summary>
    private DayRange TitleDays =>
        columns.Length == 0 ? Range : new DayRange(columns[0].Number, columns[^1].Number);

    private protected override TimeGridView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Options);
}
