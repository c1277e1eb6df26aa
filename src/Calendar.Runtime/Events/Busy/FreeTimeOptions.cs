using Calendaring.Shared;

namespace Calendaring;

/// <summary>Which free times to list.</summary>
public sealed record FreeTimeOptions
{
    internal static readonly FreeTimeOptions Defaults = new();

    /// <summary>
    /// The elapsed minutes from one start to the next, up to a day. They count from each opening,
    /// and again from each midnight. The default is 15.
    /// </summary>
    public int StepMinutes
    {
        get;
        init => field = Bounds.Option(value);
    } = 15;

    /// <summary>No start is sooner than this after now. The default is 0.</summary>
    public int NoticeMinutes
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>The names of the slots to list, in order; null for all the calendar's.</summary>
    public IReadOnlyList<string>? Slots
    {
        get;
        init => field = value is null ? null : [.. value.Distinct()];
    }

    /// <summary>
    /// Slots that must be free at the same time, such as the room that a doctor needs. They are not
    /// listed themselves, unless <see cref="Slots"/> names them.
    /// </summary>
    public IReadOnlyList<string> AlsoFree
    {
        get;
        init => field = [.. value ?? throw new ArgumentNullException(nameof(AlsoFree))];
    } = [];

    /// <summary>
    /// Hours that a time must start and end in, by the calendar's own zone, such as those of a hire
    /// desk. It may run through what lies between. Null for any time.
    /// </summary>
    public OpeningHours? Handover { get; init; }
}
