using Calendaring.Bridges.Hosting;

namespace Calendaring;

/// <summary>A selected range. Its times are on the wall clock of the zone that is shown.</summary>
public sealed class CalendarSelectEventArgs : CalendarGestureEventArgs
{
    internal CalendarSelectEventArgs(EditTarget.Shown times, string? slot)
    {
        Start = times.Start.ToDateTimeUnspecified();
        End = (times.End ?? times.Start).ToDateTimeUnspecified();
        IsAllDay = times.IsAllDay;
        Slot = slot;
    }

    /// <summary>Its start; a midnight if it is of whole days.</summary>
    public DateTime Start { get; }

    /// <summary>Its end, not included. For whole days, that is the midnight after the last.</summary>
    public DateTime End { get; }

    /// <summary>Whether whole days were selected.</summary>
    public bool IsAllDay { get; }

    /// <summary>The name of its slot; empty for "no slot", and null if the view has no slots.</summary>
    public string? Slot { get; }
}
