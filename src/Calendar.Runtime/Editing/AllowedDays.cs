using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>Keeps edits inside <c>Within</c>, and inside the years that views cover.</summary>
internal static class AllowedDays
{
    /// <summary>An event that reaches outside already may stay where it is, or come back.</summary>
    /// <param name="allowed">The calendar's allowed days.</param>
    /// <param name="before">The occurrence before the edit.</param>
    /// <param name="days">The days that it would touch.</param>
    /// <exception cref="CalendarEditException">Those days are not allowed.</exception>
    public static void Check(DayRange allowed, in Entry before, DayRange days)
    {
        var tolerated = allowed.Including(before.Days.First).Including(before.Days.Last);
        if (!tolerated.Contains(days) || !days.Touches(allowed))
            throw new CalendarEditException(Describe(allowed));

        var daysWithAnEnd = before.IsOpenEnded ? days with { Last = days.First } : days;
        if (!CalendarMonth.Supported(CalendarSystem.Iso).Contains(daysWithAnEnd))
            throw new CalendarEditException(CalendarMonth.Unsupported(CalendarSystem.Iso));
    }

    private static string Describe(DayRange allowed)
    {
        var first = EventTime.OfDay(allowed.First);
        var last = EventTime.OfDay(allowed.Last);
        if (allowed.First == Epoch.MinDay)
            return $"Dates after {last} are not allowed.";
        if (allowed.Last == Epoch.MaxDay)
            return $"Dates before {first} are not allowed.";
        return $"Only dates from {first} to {last} are allowed.";
    }
}
