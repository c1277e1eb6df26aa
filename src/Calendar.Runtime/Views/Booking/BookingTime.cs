using Calendaring.Common;
using Calendaring.Events.Busy;
using NodaTime.Text;

namespace Calendaring;

/// <summary>A free time that a visitor can choose.</summary>
public sealed class BookingTime : TemplateModel
{
    private readonly BookingView view;

    internal BookingTime(BookingView view, FreeTime time)
    {
        this.view = view;
        var slot = view.Options.ShowSlots ? time.Slot : null;
        Start = time.Start.WithZone(view.Settings.Zone);
        End = time.End.WithZone(view.Settings.Zone);
        SlotLabel = slot is null ? null : time.SlotLabel;
        Key = new FreeTimeKey(Start.ToInstant(), slot).ToString();
    }

    /// <summary>The start, in the zone that is shown.</summary>
    public ZonedDateTime Start { get; }

    /// <summary>The first moment after it, in the zone that is shown.</summary>
    public ZonedDateTime End { get; }

    /// <summary>What people call its slot; null unless slots are shown.</summary>
    public string? SlotLabel { get; }

    /// <summary>
    /// What a choice sends back, for <see cref="EventCalendar{T}.FindFreeTime"/> to check.
    /// </summary>
    public string Key { get; }

    /// <summary>The address that chooses it; null if times are buttons.</summary>
    public string? Url => SafeUrl.Check(view.Options.TimeLink?.Invoke(Key));

    /// <summary>The time of day. In an hour that the clocks repeat, it has its offset.</summary>
    public string Text
    {
        get
        {
            var minute = Start.Hour * NodaConstants.MinutesPerHour + Start.Minute;
            var time = view.Settings.Formats.TimeOfDay(minute);
            var isRepeated = Start.Zone.MapLocal(Start.LocalDateTime).Count > 1;
            return isRepeated
                ? $"{time} (UTC{OffsetPattern.GeneralInvariant.Format(Start.Offset)})"
                : time;
        }
    }
}
