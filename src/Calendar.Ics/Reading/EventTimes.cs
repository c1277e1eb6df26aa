namespace Calendaring.Ics.Reading;

/// <summary>When an event first is. <see cref="IcsEvent"/> says what each member means.</summary>
internal readonly record struct EventTimes(
    EventTime Start,
    DateTimeZone? Zone,
    EventTime End,
    Period? Duration
);
