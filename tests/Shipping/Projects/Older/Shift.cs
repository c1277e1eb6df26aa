using Calendaring;

[CalendarEvent]
sealed class Shift
{
    [EventStart]
    public System.DateTime Start { get; set; }
}
