using Calendaring.Common;
using Calendaring.Shared;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>How a time grid is laid out. Sizes are in pixels.</summary>
public sealed record TimeGridOptions
{
    internal static readonly TimeGridOptions Defaults = new();

    /// <summary>How overlapping cards share a column.</summary>
    public CardOverlap Overlap
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>Whether columns are dates or slots.</summary>
    public TimeGridColumns Columns
    {
        get;
        init => field = Choices.Option(value);
    }

    /// <summary>
    /// The cascade's step, as a fraction of the column, up to 0.75. The default is 0.06.
    /// </summary>
    public double Indent
    {
        get;
        init => field = Bounds.Option(value);
    } = 0.06;

    /// <summary>
    /// Weekdays that get no column, such as the weekend's. Events that this hides are counted.
    /// </summary>
    public IReadOnlyList<DayOfWeek> HiddenDays
    {
        get;
        init
        {
            if (value.Distinct().Count() >= DaysPerWeek)
            {
                throw new ArgumentException(
                    "HiddenDays must leave at least one weekday.",
                    nameof(HiddenDays)
                );
            }

            field = [.. value];
        }
    } = [];

    /// <summary>The hour at the top, from 0 to 23.</summary>
    public int FirstHour
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>The hour at the bottom, from 1 to 24, which is the default.</summary>
    public int LastHour
    {
        get;
        init => field = Bounds.Option(value);
    } = 24;

    /// <summary>
    /// How far each day's hours run into the next morning, for night shifts. With a
    /// <see cref="FirstHour"/> of 18, a 6 here shows 18:00 to 06:00. It is at most
    /// <see cref="FirstHour"/>, and needs <see cref="LastHour"/> left at 24.
    /// </summary>
    public int HoursPastMidnight
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>
    /// The most lanes of all-day events that HTML shows at first; the rest fold behind "+N more".
    /// The default is 3, and null folds none.
    /// </summary>
    public int? MaxAllDayRows
    {
        get;
        init => field = Bounds.Option(value);
    } = 3;

    /// <summary>
    /// Narrows the hours to those that have cards. With no cards, they stay as they are.
    /// </summary>
    public bool FitHours { get; init; }

    /// <summary>The least length that a card is drawn and packed with. The default is 15.</summary>
    public int MinMinutes
    {
        get;
        init => field = Bounds.Option(value);
    } = 15;

    /// <summary>
    /// The distance between the faint lines in each hour, from 5; 60 for none. The default is 30.
    /// </summary>
    public int MinorLineMinutes
    {
        get;
        init => field = Bounds.Option(value);
    } = 30;

    /// <summary>
    /// A column's width in a picture, and its least width in HTML. The default is 160.
    /// </summary>
    public double ColumnWidth
    {
        get;
        init => field = Bounds.Option(value);
    } = 160;

    /// <summary>The height of an hour. The default is 56.</summary>
    public double HourHeight
    {
        get;
        init => field = Bounds.Option(value);
    } = 56;

    /// <summary>
    /// The space around a picture's grid, which holds its headings and hours. The default is 85 at
    /// the top and 80 at the left. HTML takes only the left one.
    /// </summary>
    public Margins Margins
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Margins));
    } = new Margins { Top = 85, Left = 80 };

    /// <summary>The size, fonts and colours of the picture. HTML takes none of them.</summary>
    public SvgOptions Svg
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Svg));
    } = new();

    /// <summary>The space between a card's edge and its text. The default is 4.</summary>
    public double CardPadding
    {
        get;
        init => field = Bounds.Option(value);
    } = 4;

    /// <summary>The rounding of a card's corners. The default is 4.</summary>
    public double CornerRadius
    {
        get;
        init => field = Bounds.Option(value);
    } = 4;
}
