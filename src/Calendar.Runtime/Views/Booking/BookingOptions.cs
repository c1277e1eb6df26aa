using Calendaring.Time;

namespace Calendaring;

/// <summary>What a booking view offers, and how.</summary>
public sealed record BookingOptions
{
    internal static readonly BookingOptions Defaults = new();

    /// <summary>The step, the notice and the slots of its times.</summary>
    public FreeTimeOptions Times
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Times));
    } = FreeTimeOptions.Defaults;

    /// <summary>
    /// Whether the visitor chooses a slot too. By default a time is offered once, however many
    /// slots have it, and no slot is named.
    /// </summary>
    public bool ShowSlots { get; init; }

    /// <summary>
    /// The IANA or Windows id of the zone to show days and times in; null for the calendar's. Hours
    /// and records stay in the calendar's.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such zone.</exception>
    public string? Zone
    {
        get;
        init =>
            field =
                value is null || Zones.Find(value) is not null
                    ? value
                    : throw new ArgumentException(Zones.Unknown(value), nameof(Zone));
    }

    /// <summary>
    /// Gives the address that a time links to, from its <see cref="BookingTime.Key"/>. While it is
    /// null, each time is a button that posts its key as <c>time</c>.
    /// </summary>
    public Func<string, string>? TimeLink { get; init; }

    /// <summary>Where the buttons post; null for the page itself.</summary>
    public string? Action { get; init; }

    /// <summary>What the buttons post besides, such as an antiforgery token.</summary>
    public IReadOnlyDictionary<string, string> HiddenFields { get; init; } =
        new Dictionary<string, string>();

    /// <summary>Why the last choice was refused; null if it was not.</summary>
    public string? Error { get; init; }
}
