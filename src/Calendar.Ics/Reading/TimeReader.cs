using System.Text;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.TimeZones;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.Reading;

/// <summary>
/// Reads the times and durations in one VCALENDAR's properties. A bad one throws
/// <see cref="BrokenPropertyException"/>.
/// </summary>
internal sealed class TimeReader(FeedZones zones, Warnings warnings)
{
    private const int MaxKnownDurations = 1_000;

    private readonly Dictionary<string, Period> durations = [];

    /// <summary>A duration that is the property's value, or a part of it.</summary>
    public Period ReadDuration(Property property, ReadOnlySpan<byte> written)
    {
        var text = Encodings.Guess(written);
        if (durations.TryGetValue(text, out var known))
            return known;

        if (IcsDuration.Parse(text) is { } duration)
        {
            if (durations.Count < MaxKnownDurations)
                durations[text] = duration;
            return duration;
        }

        var mended = IcsDuration.ParseLoosely(text)
            ?? throw Invalid(property, text, "duration such as PT1H30M");
        var standard = IcsDuration.Format(mended.Days, mended.Seconds);
        warnings.AddMended(property, $"'{IcsText.Excerpt(text)}' was read as {standard}.");
        return mended;
    }

    /// <summary>A date, a floating time, or a time as written together with its zone.</summary>
    public EventTime ReadTime(Property property) => ReadTime(property, property.Value);

    /// <summary>One of the times that a property lists, under the property's parameters.</summary>
    public EventTime ReadTime(Property property, ReadOnlySpan<byte> written)
    {
        var time = IcsTime.Parse(written);
        if (!time.HasValue)
            time = ReadLoosely(property, Encodings.Guess(written));

        var saysDate = SaysDate(property);
        if (time.Form == TimeForm.Date)
            return time;
        if (saysDate)
        {
            var isMidnight = Epoch.TickOfDay(time.Ticks) == 0;
            warnings.AddMended(
                property,
                $"It says VALUE=DATE but has a time, and was read as a {(isMidnight ? "date" : "time")}."
            );
            if (isMidnight)
                return EventTime.OfDay(time.Day);
        }

        if (time.IsInstant)
            return new EventTime(TimeForm.Zoned, time.Ticks, offsetSeconds: 0, DateTimeZone.Utc);
        return zones.ClockOf(property) is { } clock ? InZone(time.Ticks, clock) : time;
    }

    public static EventTime InZone(long wallTicks, ZoneClock clock)
    {
        var offsetSeconds = (int)((wallTicks - clock.ToUtc(wallTicks)) / TimeSpan.TicksPerSecond);
        return new EventTime(TimeForm.Zoned, wallTicks, offsetSeconds, clock.Zone);
    }

    /// <summary>Any bare word but a kind of value might be a zone, and so is refused.</summary>
    private static bool SaysDate(Property property)
    {
        var saysDate = false;
        foreach (var parameter in property.Parameters)
        {
            var isBare = parameter.Name.IsEmpty && !parameter.Value.IsEmpty;
            if (!isBare && !parameter.IsNamed("VALUE"u8))
                continue;

            saysDate = Ascii.EqualsIgnoreCase(parameter.Value, "DATE"u8);
            if (isBare && !saysDate && !Ascii.EqualsIgnoreCase(parameter.Value, "DATE-TIME"u8))
                throw InvalidLine(property);
        }
        return saysDate;
    }

    public static BrokenPropertyException InvalidLine(Property property) =>
        new(property, $"'{property.Excerpt}' is not a valid line.");

    private static BrokenPropertyException Invalid(
        Property property,
        string text,
        string expected
    ) => new(property, $"'{IcsText.Printable(IcsText.Excerpt(text))}' is no {expected}.");

    private EventTime ReadLoosely(Property property, string text)
    {
        var time = IcsTime.ParseLoosely(text);
        if (!time.HasValue)
            throw Invalid(property, text, "date or time such as 20260609 or 20260609T080000");

        warnings.AddMended(property, $"'{IcsText.Excerpt(text)}' was read as {time}.");
        return time;
    }
}
