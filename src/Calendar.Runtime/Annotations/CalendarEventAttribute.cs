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

/// <summary>
/// Makes a type that you cannot edit a calendar event. Its <c>ToCalendar()</c> is internal to your
/// assembly.
/// </summary>
/// <typeparam name="T">The type whose members are named.</typeparam>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class CalendarEventForAttribute<T> : EventRolesAttribute;
