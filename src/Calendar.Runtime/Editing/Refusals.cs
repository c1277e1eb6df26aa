using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>The refusals that a person may meet, in the calendar's language.</summary>
internal static class Refusals
{
    public static CalendarEditException EndsEarly(CalendarSettings settings) =>
        new(settings.Text.EditEndsEarly);

    public static CalendarEditException OutOfRange(CalendarSettings settings, DayRange allowed)
    {
        var text = settings.Text;
        if (allowed.First == Epoch.MinDay)
            return new(CalendarText.Fill(text.EditTooLate, DateText(allowed.Last)));
        if (allowed.Last == Epoch.MaxDay)
            return new(CalendarText.Fill(text.EditTooEarly, DateText(allowed.First)));

        var first = DateText(allowed.First);
        return new(CalendarText.Fill(text.EditOutOfRange, first, DateText(allowed.Last)));

        // With no culture, or no month names for the year, ISO is the clearest.
        string DateText(int day)
        {
            var formats = settings.Formats;
            var hasNames = CalendarMonth.Supported(formats.System).Contains(day);
            var hasCulture = formats.Source.Name.Length > 0;
            return hasNames && hasCulture ? formats.DateWithYear(day) : $"{EventTime.OfDay(day)}";
        }
    }

    /// <param name="settings">The calendar's settings.</param>
    /// <param name="part">The part of the rule that is in the way, if one is.</param>
    public static CalendarEditException SeriesCannotFollow(
        CalendarSettings settings,
        string? part = null
    )
    {
        var reason = settings.Text.EditSeriesCannotFollow;
        var message = part is null ? reason : $"{reason} (its {part} would not follow)";
        return new CalendarEditException(message) { Reason = reason, IsAboutSeries = true };
    }

    public static CalendarEditException StartsFromAddedDate(CalendarSettings settings) =>
        new(settings.Text.EditFromAddedDate) { IsAboutSeries = true };

    /// <summary>The record's members cannot say these times, as in a repeated hour.</summary>
    public static CalendarEditException CannotHold(
        CalendarSettings settings,
        CalendarDataException? fault = null
    )
    {
        var reason = settings.Text.EditCannotHold;
        var message = fault is null ? reason : $"{reason} {fault.Cause}";
        return new CalendarEditException(message, fault?.Member, fault) { Reason = reason };
    }
}
