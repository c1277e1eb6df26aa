using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>Keeps edits inside <c>Within</c>, and inside the years that views cover.</summary>
internal static class AllowedDays
{
    /// <summary>An event that reaches outside already may stay where it is, or come back.</summary>
    /// <param name="settings">The calendar's settings.</param>
    /// <param name="before">The occurrence before the edit.</param>
    /// <param name="days">The days that it would touch.</param>
    /// <exception cref="CalendarEditException">Those days are not allowed.</exception>
    public static void Check(CalendarSettings settings, in Entry before, DayRange days)
    {
        var allowed = settings.Allowed;
        var tolerated = allowed.Including(before.Days.First).Including(before.Days.Last);
        if (!tolerated.Contains(days) || !days.Touches(allowed))
            throw Refusals.OutOfRange(settings, allowed);

        var supported = CalendarMonth.Supported(CalendarSystem.Iso);
        var staysOpen = before.IsOpenEnded && days.Last >= before.Days.Last;
        if (!supported.Contains(staysOpen ? days with { Last = days.First } : days))
            throw Refusals.OutOfRange(settings, supported);
    }
}
