namespace Calendaring;

/// <summary>The roles that the calendar asks an accessor about.</summary>
public enum EventRole
{
    /// <summary>See <see cref="EventStartAttribute"/>.</summary>
    Start,

    /// <summary>See <see cref="EventEndAttribute"/>.</summary>
    End,

    /// <summary>See <see cref="EventDateAttribute"/>.</summary>
    Date,

    /// <summary>See <see cref="EventDurationAttribute"/>.</summary>
    Duration,

    /// <summary>See <see cref="EventZoneAttribute"/>.</summary>
    Zone,

    /// <summary>See <see cref="EventQuantityAttribute"/>.</summary>
    Quantity,

    /// <summary>See <see cref="EventStatusAttribute"/>.</summary>
    Status,

    /// <summary>See <see cref="EventTypeAttribute"/>.</summary>
    Type,

    /// <summary>See <see cref="EventSlotAttribute"/>.</summary>
    Slot,

    /// <summary>See <see cref="EventRepeatAttribute"/>.</summary>
    Repeat,

    /// <summary>See <see cref="EventExcludedDatesAttribute"/>.</summary>
    ExcludedDates,

    /// <summary>See <see cref="EventAddedDatesAttribute"/>.</summary>
    AddedDates,

    /// <summary>See <see cref="EventIdAttribute"/>.</summary>
    Id,
}
