namespace Calendaring;

/// <summary>What <c>MapBooking</c> offers a visitor.</summary>
public sealed class BookingSetup
{
    /// <summary>The length of a booking, up to 366 days. The default is 30.</summary>
    public int Minutes
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(Minutes));
            field = value;
        }
    } = 30;

    /// <summary>
    /// The step, the notice and the slots. The page sets the links, and takes the zone from its
    /// <c>zone</c> parameter if there is one.
    /// </summary>
    public BookingOptions Options { get; init; } = new();

    /// <summary>
    /// The names of the members that a visitor fills in; null for the title alone. Each needs
    /// <see cref="EventFieldAttribute"/>, or a role that is no time and no slot.
    /// </summary>
    public IReadOnlyList<string>? Fields { get; init; }

    /// <summary>Your own markup for the free times; null for the built-in.</summary>
    public Func<BookingView, string>? Template { get; init; }

    /// <summary>What pages call it by; null for the letters and digits of its route.</summary>
    public string? Name { get; init; }
}
