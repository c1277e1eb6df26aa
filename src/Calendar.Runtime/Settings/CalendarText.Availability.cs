namespace Calendaring;

public sealed partial record CalendarText
{
    /// <summary>Marks a day or a time that is not open.</summary>
    public string Closed { get; init; } = "Closed";

    /// <summary>Says that an event lies in a closure with no title.</summary>
    public string ConflictClosed { get; init; } = "This time is closed.";

    /// <summary>Says that an event lies in the closure <c>{0}</c>.</summary>
    public string ConflictClosedFor { get; init; } = "This time is closed: {0}.";

    /// <summary>Says that an event lies outside the opening hours.</summary>
    public string ConflictOutsideHours { get; init; } = "This time is outside the opening hours.";

    /// <summary>Says that others leave no room for an event.</summary>
    public string ConflictFull { get; init; } = "This time is taken.";

    /// <summary>Puts the date <c>{0}</c> of an occurrence before the reason <c>{1}</c>.</summary>
    public string ConflictOnDate { get; init; } = "{0}: {1}";

    /// <summary>Names the times that a visitor can book, and marks a day that has some.</summary>
    public string FreeTimes { get; init; } = "Free times";

    /// <summary>Stands where a day's free times would.</summary>
    public string NoFreeTimes { get; init; } = "No free times on this day.";

    /// <summary>Says that times are shown in the zone <c>{0}</c>.</summary>
    public string TimesInZone { get; init; } = "Time zone: {0}";

    /// <param name="reason">Why something does not fit.</param>
    /// <param name="closure">The title of the closure that it runs into, if any.</param>
    internal string Explain(ConflictReason reason, string? closure) =>
        reason switch
        {
            ConflictReason.Full => ConflictFull,
            ConflictReason.OutsideHours => ConflictOutsideHours,
            _ when string.IsNullOrEmpty(closure) => ConflictClosed,
            _ => Fill(ConflictClosedFor, closure),
        };
}
