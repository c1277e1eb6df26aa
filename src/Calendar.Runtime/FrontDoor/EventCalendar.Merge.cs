using Calendaring.Events.Kinds;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// A calendar of these records and another's. It has this one's settings, so all wall-clock
    /// times are read in this one's zone. An edit returns a record of the type that it was given.
    /// </summary>
    /// <remarks>
    /// Each id starts with its <see cref="Occurrence{T}.Kind"/>, as in "Visit:7". Quantities in
    /// another unit than the calendar's are left out.
    /// </remarks>
    /// <param name="other">Its statuses, types and slots follow this one's.</param>
    /// <param name="kind">What to call its records; null for the name of their type.</param>
    /// <exception cref="ArgumentException">The name is taken, or has a colon in it.</exception>
    public EventCalendar<object> Merge<TOther>(EventCalendar<TOther> other, string? kind = null)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new EventCalendar<object>(Merger.Merge(Records, other.Records, kind));
    }
}
