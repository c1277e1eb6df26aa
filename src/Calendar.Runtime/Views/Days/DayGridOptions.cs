using Calendaring.Shared;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>How a grid of days is laid out.</summary>
public record DayGridOptions
{
    internal static readonly DayGridOptions Defaults = new();

    /// <summary>
    /// The most lanes of events in a day; the rest are counted in <c>More</c>. Null shows all.
    /// </summary>
    public int? MaxRows
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>
    /// Whether the events that <see cref="MaxRows"/> leaves out are listed in print. They then add
    /// to the size of the markup.
    /// </summary>
    public bool PrintAll { get; init; }

    /// <summary>The day that gets the class <c>selected</c>.</summary>
    public LocalDate? Selected { get; init; }

    /// <summary>
    /// Seven labels in place of the culture's, starting with Sunday whatever day the week starts
    /// on.
    /// </summary>
    public IReadOnlyList<string>? DaysOfTheWeek
    {
        get;
        init
        {
            if (value is { Count: not DaysPerWeek })
            {
                throw new ArgumentException(
                    "DaysOfTheWeek needs seven labels, starting with Sunday, "
                        + $"but has {value.Count}.",
                    nameof(DaysOfTheWeek)
                );
            }

            field = value is null ? null : [.. value];
        }
    }

    /// <summary>Whether built-in markup has a column of week numbers.</summary>
    public bool ShowWeekNumbers { get; init; }

    /// <summary>Whether built-in markup prints each day's total.</summary>
    public bool ShowTotals { get; init; }
}
