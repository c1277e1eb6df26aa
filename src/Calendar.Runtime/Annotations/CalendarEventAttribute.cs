namespace Calendaring;

/// <summary>
/// Makes a record, class, struct or interface a calendar event: sequences of it gain
/// <c>ToCalendar()</c>.
/// </summary>
[AttributeUsage(
    AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface,
    Inherited = false
)]
public sealed class CalendarEventAttribute : EventRolesAttribute;
