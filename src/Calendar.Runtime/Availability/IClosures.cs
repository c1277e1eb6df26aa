using Calendaring.Time;

namespace Calendaring.Availability;

/// <summary>Another calendar, whose events close this one.</summary>
internal interface IClosures
{
    /// <summary>At least the closures that touch some days of this calendar's zone.</summary>
    IEnumerable<Closure> Touching(DayRange days, DateTimeZone zone);
}
