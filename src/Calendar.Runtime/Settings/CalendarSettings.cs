using System.Globalization;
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
    public DateTimeZone Zone { get; init; } = DateTimeZone.Utc;

    public CultureFormats Formats { get; init; } =
        CultureFormats.For(CultureInfo.InvariantCulture, CalendarSystem.Iso);

    public IClock Clock { get; init; } = SystemClock.Instance;

    public DayRange Allowed { get; init; } = DayRange.All;

    public bool ShowsHeader { get; init; } = true;

    public bool ShowsLegend { get; init; } = true;

    public int OccurrenceLimit { get; init; } = 1_000_000;

    public int SnapMinutes { get; init; } = 15;

    public DayOfWeek? GivenWeekStart { get; init; }

    public CalendarText? GivenText { get; init; }

    public Func<LocalDate, string>? PageLink { get; init; }

    public Func<LocalDate, string>? DayLink { get; init; }

    public DayOfWeek WeekStart => GivenWeekStart ?? Formats.Culture.DateTimeFormat.FirstDayOfWeek;

    public CalendarText Text => GivenText ?? Formats.Text;

    public ZonedDateTime Now => Clock.GetCurrentInstant().InZone(Zone);

    /// <summary>A total in the culture's form, with the unit.</summary>
    public string QuantityText(decimal quantity) =>
        Unit is null ? Formats.Number(quantity) : $"{Formats.Number(quantity)}\u00a0{Unit}";
}
