using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Views.Month;

/// <summary>The month that a view opens on when it is given none.</summary>
internal static class CurrentMonth
{
    /// <summary>The month that has today, or the nearest one with an allowed date.</summary>
    public static CalendarMonth Of(CalendarSettings settings)
    {
        var today = Epoch.DayOf(settings.Now.Date);
        var nearestAllowed = Math.Clamp(today, settings.Allowed.First, settings.Allowed.Last);
        return CalendarMonth.Containing(settings.Formats.System, nearestAllowed);
    }
}
