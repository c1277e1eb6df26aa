using Calendaring.Ics.Syntax;
using Calendaring.Ics.TimeZones;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.Reading;

/// <summary>
/// Reads the times and durations in one VCALENDAR's properties. A bad one throws
/// <see cref="BrokenPropertyException"/>.
/// </summary>
internal sealed class TimeReader(FeedZones zones)
{
    /// <summary>A duration that is the property's value, or a part of it.</summary>
    public static Period ReadDuration(Property property, string text) =>
        IcsDuration.Parse(text) ?? throw Invalid(property, text, "duration such as PT1H30M");

    /// <summary>A date, a floating time, or a time as written together with its zone.</summary>
    public EventTime ReadTime(Property property) => ReadTime(property, property.Value);

    /// <summary>One of the times that a property lists, under the property's parameters.</summary>
    public EventTime ReadTime(Property property, string text)
    {
        var time = IcsTime.Parse(text);
        if (!time.HasValue)
            throw Invalid(property, text, "date or time such as 20260609 or 20260609T080000");

        var isDateWithMidnight = property.IsDate && Epoch.TickOfDay(time.Ticks) == 0;
        if (time.Form == TimeForm.Date || isDateWithMidnight)
            return EventTime.OfDay(time.Day);
        if (time.IsInstant)
            return new EventTime(TimeForm.Zoned, time.Ticks, offsetSeconds: 0, DateTimeZone.Utc);
        if (property.ZoneId is { } zoneId)
            return InZone(time.Ticks, zones.ClockOf(zoneId, property.Name));
        return time;
    }

    private static EventTime InZone(long wallTicks, ZoneClock clock)
    {
        var offsetSeconds = (int)((wallTicks - clock.ToUtc(wallTicks)) / TimeSpan.TicksPerSecond);
        return new EventTime(TimeForm.Zoned, wallTicks, offsetSeconds, clock.Zone);
    }

    private static BrokenPropertyException Invalid(
        Property property,
        string text,
        string expected
    ) => new(property.Name, $"'{IcsText.Excerpt(text)}' is no {expected}.");
}
