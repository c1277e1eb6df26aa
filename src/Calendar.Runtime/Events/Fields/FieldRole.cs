namespace Calendaring;

/// <summary>What a member in a record's form is to the calendar.</summary>
public enum FieldRole
{
    /// <summary>Nothing that changes its field: a subtitle, or an [EventField].</summary>
    None,

    /// <summary>See <see cref="EventStartAttribute"/>.</summary>
    Start,

    /// <summary>See <see cref="EventEndAttribute"/>.</summary>
    End,

    /// <summary>See <see cref="EventDateAttribute"/>.</summary>
    Date,

    /// <summary>See <see cref="EventDurationAttribute"/>.</summary>
    Duration,

    /// <summary>See <see cref="EventAllDayAttribute"/>.</summary>
    AllDay,

    /// <summary>See <see cref="EventRepeatAttribute"/>.</summary>
    Repeat,

    /// <summary>See <see cref="EventExcludedDatesAttribute"/>.</summary>
    ExcludedDates,

    /// <summary>See <see cref="EventAddedDatesAttribute"/>.</summary>
    AddedDates,

    /// <summary>See <see cref="EventTitleAttribute"/>.</summary>
    Title,

    /// <summary>See <see cref="EventDescriptionAttribute"/>.</summary>
    Description,

    /// <summary>See <see cref="EventUrlAttribute"/>.</summary>
    Url,

    /// <summary>See <see cref="EventColorAttribute"/>.</summary>
    Color,

    /// <summary>See <see cref="EventStatusAttribute"/>.</summary>
    Status,

    /// <summary>See <see cref="EventTypeAttribute"/>.</summary>
    Type,

    /// <summary>See <see cref="EventSlotAttribute"/>.</summary>
    Slot,

    /// <summary>See <see cref="EventQuantityAttribute"/>.</summary>
    Quantity,

    /// <summary>See <see cref="EventBusyAttribute"/>.</summary>
    Busy,

    /// <summary>See <see cref="EventZoneAttribute"/>.</summary>
    Zone,
}
