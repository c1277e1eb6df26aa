using Calendaring.Ics.Syntax;

namespace Calendaring.Ics.Reading;

/// <summary>Where an event was read from. Events that say the same are equal, wherever that was.</summary>
/// <param name="Lines">Its VEVENT.</param>
/// <param name="Calendar">The VCALENDAR around that.</param>
/// <param name="IsMended">Whether its lines about times had slips.</param>
internal readonly record struct Origin(Component Lines, SourceCalendar Calendar, bool IsMended)
{
    /// <summary>The events that share its UID, itself too; null if it is alone.</summary>
    public IReadOnlyList<IcsEvent>? Family { get; init; }

    public bool Equals(Origin other) => true;

    public override int GetHashCode() => 0;
}
