using Calendaring.Settings;
using Calendaring.Time;
using Calendaring.Views.Closed;
using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>
/// What every view has, whatever its records. A view is immutable and safe to share between
/// threads.
/// </summary>
public abstract class CalendarView : TemplateModel
{
    private protected CalendarView(CalendarSettings settings, DayRange range, Paging paging)
    {
        var system = settings.Formats.System;
        if (!CalendarMonth.Supported(system).Contains(range))
        {
            throw new ArgumentOutOfRangeException(
                paramName: null,
                CalendarMonth.Unsupported(system)
            );
        }

        Settings = settings;
        Range = range;
        Paging = paging;
        Now = settings.Now;
        TodayNumber = Epoch.DayOf(Now.Date);
    }

    /// <summary>A heading in the calendar's culture, such as "June 2026".</summary>
    public virtual string Title => field ??= Paging.Title(Range, Settings.Formats);

    /// <summary>
    /// The first day that the view is about. A month's adjacent days do not count.
    /// </summary>
    public LocalDate FirstDate => Epoch.ToDate(Range.First);

    /// <summary>The last day that the view is about, included.</summary>
    public LocalDate LastDate => Epoch.ToDate(Range.Last);

    /// <summary>When the view was made, by the calendar's clock and in its zone.</summary>
    public ZonedDateTime Now { get; }

    /// <summary>The buttons that lead to other pages, and which of them are inactive.</summary>
    public Navigation Navigation => field ??= new Navigation(this);

    /// <summary>The types and statuses that are in view.</summary>
    public Legend Legend => field ??= BuildLegend();

    /// <summary>The words to print.</summary>
    public CalendarText Text => Settings.Text;

    /// <summary>
    /// The culture's language tag, for a <c>lang</c> attribute; "en" for the invariant culture.
    /// </summary>
    public string Language => Settings.Formats.Source.Name is { Length: > 0 } name ? name : "en";

    /// <summary>"ltr" or "rtl", for a <c>dir</c> attribute.</summary>
    public string Direction => Settings.Formats.IsRightToLeft ? "rtl" : "ltr";

    /// <summary>The unit of quantities; null if there is none.</summary>
    public string? Unit => Settings.Unit;

    /// <summary>Whether built-in markup starts with the title and the buttons.</summary>
    public bool ShowsHeader => Settings.ShowsHeader;

    /// <summary>Whether those buttons include one for a year back and one for a year on.</summary>
    public bool ShowsYearButtons => Settings.ShowsYearButtons;

    /// <summary>Whether built-in markup ends with the legend.</summary>
    public bool ShowsLegend => Settings.ShowsLegend;

    /// <summary>The step that moves and resizes snap to.</summary>
    public int SnapMinutes => Settings.SnapMinutes;

    internal CalendarSettings Settings { get; }

    /// <summary>The days that the view is about: its page.</summary>
    internal DayRange Range { get; }

    /// <summary>The days whose events are drawn.</summary>
    internal virtual DayRange Drawn => Range;

    /// <summary>What is closed on the drawn days; null with no hours or closures.</summary>
    internal abstract ClosedTimes? ClosedTimes { get; }

    internal Paging Paging { get; }

    /// <summary>The <see cref="Epoch"/> day of <see cref="Now"/>.</summary>
    internal int TodayNumber { get; }

    /// <summary>
    /// The same object for views that have the same <see cref="DescribeMembers"/>.
    /// </summary>
    internal abstract object MembersKey { get; }

    /// <summary>Tells loaded templates which members the record has.</summary>
    internal abstract void DescribeMembers(MemberCatalog catalog);

    private protected abstract Legend BuildLegend();
}
