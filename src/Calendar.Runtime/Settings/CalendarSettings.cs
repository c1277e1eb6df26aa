using System.Globalization;
using Calendaring.Availability;
using Calendaring.Settings.Categories;
using Calendaring.Time;

namespace Calendaring.Settings;

/// <summary>Everything about a calendar but its records.</summary>
internal sealed record CalendarSettings(
    CategorySet Statuses,
    CategorySet Types,
    CategorySet Slots,
    string? Unit
)
{
    /// <summary>The zone that records' wall-clock times and opening hours are read in.</summary>
    public DateTimeZone HomeZone { get; init; } = DateTimeZone.Utc;

    /// <summary>A zone to show the calendar in; null for its own.</summary>
    public DateTimeZone? ViewersZone { get; init; }

    /// <summary>The zone of the days and times that are shown, and of those that edits give.</summary>
    public DateTimeZone Zone => ViewersZone ?? HomeZone;

    /// <summary>How many days a date that is shown can be from the same moment's at home.</summary>
    public int DaysFromHome => Zone == HomeZone ? 0 : Zones.SpreadDays;

    public CultureFormats Formats { get; init; } =
        CultureFormats.For(CultureInfo.InvariantCulture, CalendarSystem.Iso);

    public IClock Clock { get; init; } = SystemClock.Instance;

    /// <summary>Days outside are inactive, and navigation stops at them.</summary>
    public DayRange Allowed { get; init; } = DayRange.All;

    public AvailabilityRules Availability { get; init; } = AvailabilityRules.None;

    public bool ShowsHeader { get; init; } = true;

    public bool ShowsLegend { get; init; } = true;

    public bool ShowsYearButtons { get; init; }

    /// <summary>The most occurrences that series may make for one view.</summary>
    public int OccurrenceLimit { get; init; } = 1_000_000;

    /// <summary>The step that moved and resized times are rounded to.</summary>
    public int SnapMinutes { get; init; } = 15;

    /// <summary>Null to follow the culture.</summary>
    public DayOfWeek? GivenWeekStart { get; init; }

    public WeekNumbering WeekNumbering { get; init; }

    /// <summary>Null to follow the culture's language.</summary>
    public CalendarText? GivenText { get; init; }

    /// <summary>The address of the same kind of view from a date; null for no navigation.</summary>
    public Func<LocalDate, string>? PageLink { get; init; }

    /// <summary>The address of all of one day's events; null for no such link.</summary>
    public Func<LocalDate, string>? DayLink { get; init; }

    public DayOfWeek WeekStart => GivenWeekStart ?? Formats.Culture.DateTimeFormat.FirstDayOfWeek;

    /// <summary>A week is numbered in the year that this day of it falls in.</summary>
    public DayOfWeek DecidingWeekday
    {
        get
        {
            if (WeekNumbering == WeekNumbering.Iso)
                return DayOfWeek.Thursday;

            var daysAfterStart = Formats.Culture.DateTimeFormat.CalendarWeekRule switch
            {
                CalendarWeekRule.FirstFullWeek => 0,
                CalendarWeekRule.FirstFourDayWeek => 3,
                _ => 6,
            };
            return (DayOfWeek)(((int)WeekStart + daysAfterStart) % NodaConstants.DaysPerWeek);
        }
    }

    public CalendarText Text => GivenText ?? Formats.Text;

    public ZonedDateTime Now => Clock.GetCurrentInstant().InZone(Zone);

    /// <summary>Says which zone the times are in.</summary>
    public string ZoneNote => CalendarText.Fill(Text.TimesInZone, Zone.Id.Replace('_', ' '));

    public OpenTimes OpenTimesOn(DayRange days) => new(Availability, HomeZone, days, Zone);

    /// <summary>A total in the culture's form, with the unit.</summary>
    public string QuantityText(decimal quantity) =>
        Unit is null ? Formats.Number(quantity) : $"{Formats.Number(quantity)}\u00a0{Unit}";
}
