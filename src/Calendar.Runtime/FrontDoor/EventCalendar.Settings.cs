using System.Globalization;
using System.Runtime.CompilerServices;
using Calendaring.Settings;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// Shows days and times in this zone, and reads records' wall-clock times in it. The default is
    /// UTC.
    /// </summary>
    /// <param name="id">An IANA id such as "Europe/Berlin", or a Windows id.</param>
    /// <exception cref="ArgumentException">There is no such zone.</exception>
    public EventCalendar<T> InZone(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        if (Zones.Find(id) is not { } zone)
            throw new ArgumentException(Zones.Unknown(id), nameof(id));

        return InZone(zone);
    }

    /// <summary>
    /// Shows days and times in this zone, and reads records' wall-clock times in it. The default is
    /// UTC.
    /// </summary>
    public EventCalendar<T> InZone(DateTimeZone zone)
    {
        ArgumentNullException.ThrowIfNull(zone);
        return With(Settings with { HomeZone = zone });
    }

    /// <summary>
    /// Shows days and times in the zone with this one's id. The rules come from Noda Time's
    /// database.
    /// </summary>
    /// <exception cref="ArgumentException">There is no zone with that id.</exception>
    public EventCalendar<T> InZone(TimeZoneInfo zone)
    {
        ArgumentNullException.ThrowIfNull(zone);
        return InZone(zone.Id);
    }

    /// <summary>
    /// Shows days and times in a viewer's zone, and takes the times of edits in it. Records'
    /// wall-clock times, series and opening hours keep the zone of <c>InZone</c>.
    /// </summary>
    /// <param name="id">An IANA id such as "Asia/Tokyo", or a Windows id.</param>
    /// <exception cref="ArgumentException">There is no such zone.</exception>
    public EventCalendar<T> ShownIn(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return ShownIn(
            Zones.Find(id) ?? throw new ArgumentException(Zones.Unknown(id), nameof(id))
        );
    }

    /// <summary>
    /// Shows days and times in a viewer's zone, and takes the times of edits in it. Records'
    /// wall-clock times, series and opening hours keep the zone of <c>InZone</c>.
    /// </summary>
    public EventCalendar<T> ShownIn(DateTimeZone zone)
    {
        ArgumentNullException.ThrowIfNull(zone);
        return With(Settings with { ViewersZone = zone });
    }

    /// <summary>
    /// Takes names, formats, direction, words and the first weekday from a culture. The default is
    /// the invariant one.
    /// </summary>
    /// <param name="name">A name such as "fr-FR".</param>
    /// <exception cref="ArgumentException">
    /// There is no such culture, or the program runs without culture data.
    /// </exception>
    public EventCalendar<T> InCulture(string name) => InCulture(Cultures.Find(name));

    /// <summary>
    /// Takes names, formats, direction, words and the first weekday from a culture, as it is now.
    /// </summary>
    public EventCalendar<T> InCulture(CultureInfo culture)
    {
        ArgumentNullException.ThrowIfNull(culture);
        var formats = CultureFormats.For(culture, Settings.Formats.System);
        return With(Settings with { Formats = formats });
    }

    /// <summary>
    /// Counts months, days and years in another system, such as the Persian, Umm al-Qura or Hebrew.
    /// Dates in the API and in markup stay ISO.
    /// </summary>
    /// <exception cref="ArgumentException">It is the Badíʿ calendar.</exception>
    public EventCalendar<T> InCalendar(CalendarSystem system)
    {
        ArgumentNullException.ThrowIfNull(system);
        var formats = CultureFormats.For(Settings.Formats.Source, system);
        return With(Settings with { Formats = formats });
    }

    /// <summary>Takes "today" and "now" from this clock. The default is the system's.</summary>
    [OverloadResolutionPriority(1)]
    public EventCalendar<T> WithClock(IClock clock)
    {
        ArgumentNullException.ThrowIfNull(clock);
        return With(Settings with { Clock = clock });
    }

    /// <inheritdoc cref="WithClock(IClock)"/>
    public EventCalendar<T> WithClock(TimeProvider clock)
    {
        ArgumentNullException.ThrowIfNull(clock);
        return WithClock(clock.ToClock());
    }

    /// <summary>Starts weeks on this day, whatever the culture does.</summary>
    public EventCalendar<T> WeekStartsOn(DayOfWeek day)
    {
        if (!Enum.IsDefined(day))
            throw new ArgumentOutOfRangeException(nameof(day), day, "There is no such weekday.");

        return With(Settings with { GivenWeekStart = day });
    }

    /// <summary>Numbers weeks by ISO 8601, which is the default, or by the culture's rule.</summary>
    public EventCalendar<T> WithWeekNumbering(WeekNumbering numbering)
    {
        if (!Enum.IsDefined(numbering))
            throw new ArgumentOutOfRangeException(
                nameof(numbering),
                numbering,
                "There is no such numbering."
            );

        return With(Settings with { WeekNumbering = numbering });
    }

    /// <summary>
    /// Sets the allowed dates, both included; null leaves that side open. Days outside are
    /// inactive, and navigation stops at them.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public EventCalendar<T> Within(LocalDate? first, LocalDate? last)
    {
        var allowed = DayRange.Of(first ?? LocalDate.MinIsoValue, last ?? LocalDate.MaxIsoValue);
        return With(Settings with { Allowed = allowed });
    }

    /// <inheritdoc cref="Within(LocalDate?, LocalDate?)"/>
    public EventCalendar<T> Within(DateOnly? first, DateOnly? last) =>
        Within(first?.ToLocalDate(), last?.ToLocalDate());

    /// <summary>
    /// Replaces the words that views print. By default they follow the culture's language, or are
    /// English.
    /// </summary>
    public EventCalendar<T> WithText(CalendarText text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return With(Settings with { GivenText = text });
    }

    /// <summary>
    /// Gives statuses their order, colours and labels. What a category leaves open stays as the
    /// enum has it.
    /// </summary>
    public EventCalendar<T> WithStatuses(params IEnumerable<EventCategory> statuses) =>
        With(Settings with { Statuses = Settings.Statuses.With(statuses) });

    /// <summary>
    /// Gives types their order, colours and labels. What a category leaves open stays as the enum
    /// has it.
    /// </summary>
    public EventCalendar<T> WithTypes(params IEnumerable<EventCategory> types) =>
        With(Settings with { Types = Settings.Types.With(types) });

    /// <summary>
    /// Declares slots, with their order and labels. A declared slot is shown even when it is empty.
    /// </summary>
    public EventCalendar<T> WithSlots(params IEnumerable<EventCategory> slots) =>
        With(Settings with { Slots = Settings.Slots.With(slots) });

    /// <summary>
    /// Gives views addresses to link to. Without them, built-in markup has no navigation buttons.
    /// </summary>
    /// <param name="page">The address of the same kind of view, starting on a date.</param>
    /// <param name="day">
    /// The address of all of one day's events, for "+N more"; null for no such link.
    /// </param>
    public EventCalendar<T> WithLinks(
        Func<LocalDate, string> page,
        Func<LocalDate, string>? day = null
    )
    {
        ArgumentNullException.ThrowIfNull(page);
        return With(Settings with { PageLink = page, DayLink = day });
    }

    /// <summary>
    /// Says which parts built-in markup has around a view. Leave one out to place it elsewhere as a
    /// fragment.
    /// </summary>
    /// <param name="header">The title and the buttons.</param>
    /// <param name="legend">The legend.</param>
    public EventCalendar<T> WithParts(bool header = true, bool legend = true) =>
        With(Settings with { ShowsHeader = header, ShowsLegend = legend });

    /// <summary>
    /// Gives the built-in header buttons for a year back and a year on. Like its other buttons,
    /// they need links: a mapped calendar's, or those of <c>WithLinks</c>.
    /// </summary>
    public EventCalendar<T> WithYearButtons(bool shown = true) =>
        With(Settings with { ShowsYearButtons = shown });

    /// <summary>
    /// Leaves bad records out and reports each to a callback, once, where the first view would
    /// otherwise throw.
    /// </summary>
    public EventCalendar<T> SkipBadRecords(Action<T, CalendarDataException> report)
    {
        ArgumentNullException.ThrowIfNull(report);
        return new EventCalendar<T>(Records.SkippingBadRecords(report));
    }
}
