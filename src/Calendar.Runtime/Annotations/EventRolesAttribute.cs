namespace Calendaring;

/// <summary>
/// Names an event's members from outside. Each name does what the attribute of the same role does
/// on the member. It may be a path, such as <c>"Period.Start"</c>; a null on the way is no value.
/// </summary>
[AttributeUsage(AttributeTargets.All)]
public abstract class EventRolesAttribute : Attribute
{
    private protected EventRolesAttribute() { }

    /// <summary>The member that plays <see cref="EventStartAttribute"/>.</summary>
    public string? Start { get; set; }

    /// <summary>The member that plays <see cref="EventEndAttribute"/>.</summary>
    public string? End { get; set; }

    /// <summary>The member that plays <see cref="EventDateAttribute"/>.</summary>
    public string? Date { get; set; }

    /// <summary>The member that plays <see cref="EventDurationAttribute"/>.</summary>
    public string? Duration { get; set; }

    /// <summary>The member that plays <see cref="EventAllDayAttribute"/>.</summary>
    public string? AllDay { get; set; }

    /// <inheritdoc cref="EventBusyAttribute"/>
    public string? Busy { get; set; }

    /// <summary>The member that plays <see cref="EventZoneAttribute"/>.</summary>
    public string? Zone { get; set; }

    /// <summary>The member that plays <see cref="EventIdAttribute"/>.</summary>
    public string? Id { get; set; }

    /// <summary>The member that plays <see cref="EventTitleAttribute"/>.</summary>
    public string? Title { get; set; }

    /// <summary>The member that plays <see cref="EventDescriptionAttribute"/>.</summary>
    public string? Description { get; set; }

    /// <summary>The member that plays <see cref="EventUrlAttribute"/>.</summary>
    public string? Url { get; set; }

    /// <summary>The member that plays <see cref="EventStatusAttribute"/>.</summary>
    public string? Status { get; set; }

    /// <summary>The member that plays <see cref="EventTypeAttribute"/>.</summary>
    public string? Type { get; set; }

    /// <summary>The member that plays <see cref="EventSlotAttribute"/>.</summary>
    public string? Slot { get; set; }

    /// <inheritdoc cref="EventSlotAttribute.Label"/>
    public string? SlotLabel { get; set; }

    /// <summary>The member that plays <see cref="EventQuantityAttribute"/>.</summary>
    public string? Quantity { get; set; }

    /// <summary>The member that plays <see cref="EventColorAttribute"/>.</summary>
    public string? Color { get; set; }

    /// <summary>The member that plays <see cref="EventRepeatAttribute"/>.</summary>
    public string? Repeat { get; set; }

    /// <summary>The member that plays <see cref="EventExcludedDatesAttribute"/>.</summary>
    public string? ExcludedDates { get; set; }

    /// <summary>The member that plays <see cref="EventAddedDatesAttribute"/>.</summary>
    public string? AddedDates { get; set; }

    /// <summary>
    /// The members that play <see cref="EventSubtitleAttribute"/>, one a line, with no label.
    /// </summary>
    public string[]? Subtitles { get; set; }

    /// <summary>The members or paths that play <see cref="EventFieldAttribute"/>.</summary>
    public string[]? Fields { get; set; }

    /// <inheritdoc cref="EventStartAttribute.Utc"/>
    public bool Utc { get; set; }

    /// <inheritdoc cref="EventEndAttribute.Exclusive"/>
    public bool ExclusiveEnd { get; set; }

    /// <inheritdoc cref="EventQuantityAttribute.Unit"/>
    public string? Unit { get; set; }
}
