using Calendaring.Ics.Syntax;

namespace Calendaring.Ics.Reading;

/// <summary>A VCALENDAR that events were read from.</summary>
/// <param name="Lines">Its lines.</param>
/// <param name="Zones">The zone of each TZID that its events use, unless that is unknown.</param>
internal sealed record SourceCalendar(
    Component Lines,
    IReadOnlyDictionary<string, DateTimeZone> Zones
)
{
    public const string OwnProduct = "-//Calendaring//Calendar.Ics//EN";

    /// <summary>Whether this package wrote it, so that it has no other program's habits to allow for.</summary>
    public bool IsOwn { get; init; }

    /// <summary>The zone that it suggests showing it in; null for none.</summary>
    public DateTimeZone? SuggestedZone { get; init; }

    /// <summary>Whether it is a reply, a cancellation or the like, whose events need no start.</summary>
    public bool IsMessage { get; init; }
}
