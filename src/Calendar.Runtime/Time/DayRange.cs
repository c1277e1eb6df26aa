using Calendaring.Shared;

namespace Calendaring.Time;

/// <summary>A run of <see cref="Epoch"/> days, both ends included.</summary>
internal readonly record struct DayRange(int First, int Last)
{
    public static readonly DayRange All = new(Epoch.MinDay, Epoch.MaxDay);

    /// <summary>Touches nothing, and grows to just what it is made to include.</summary>
    public static readonly DayRange None = new(int.MaxValue, int.MinValue);

    public int Count => Last - First + 1;

    public IEnumerable<int> Days => Enumerable.Range(First, Math.Max(0, Count));

    /// <exception cref="ArgumentException">The last date is before the first.</exception>
    public static DayRange Of(LocalDate first, LocalDate last)
    {
        var range = new DayRange(Epoch.DayOf(first), Epoch.DayOf(last));
        if (range.Count > 0)
            return range;

        var firstDate = EventTime.OfDay(range.First);
        var lastDate = EventTime.OfDay(range.Last);
        throw new ArgumentException(
            $"The last date, {lastDate}, is before the first, {firstDate}.",
            nameof(last)
        );
    }

    public static DayRange From(int first, int count) => new(first, first + count - 1);

    /// <summary>Gives this range back, if it has from one to so many days.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It has more, or none.</exception>
    public DayRange AtMost(int days)
    {
        new Bounds(1, days).Check(Count, "The number of days");
        return this;
    }

    /// <summary>
    /// How many days so many minutes can reach into. A day may be short of 24 hours.
    /// </summary>
    public static int ReachOf(int minutes) =>
        minutes == 0 ? 0 : minutes / NodaConstants.MinutesPerDay + 2;

    /// <summary>So many more days on each side, as far as there are days.</summary>
    public DayRange WidenedBy(int days) => new DayRange(First - days, Last + days).Intersect(All);

    public bool Contains(int day) => day >= First && day <= Last;

    public bool Contains(DayRange other) => other.First >= First && other.Last <= Last;

    public bool Touches(DayRange other) => other.First <= Last && other.Last >= First;

    public DayRange Including(int day) => new(Math.Min(First, day), Math.Max(Last, day));

    /// <summary>The days of both, and any between them.</summary>
    public DayRange Including(DayRange other) =>
        new(Math.Min(First, other.First), Math.Max(Last, other.Last));

    /// <summary>
    /// The days in both. Its <see cref="Count"/> is zero or less when there are none.
    /// </summary>
    public DayRange Intersect(DayRange other) =>
        new(Math.Max(First, other.First), Math.Min(Last, other.Last));
}
