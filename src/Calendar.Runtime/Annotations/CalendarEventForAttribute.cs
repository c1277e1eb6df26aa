namespace Calendaring;

/// <summary>
/// Makes a type that you cannot edit a calendar event. Its <c>ToCalendar()</c> is internal to your
/// assembly.
/// </summary>
/// <typeparam name="T">The type whose members are named.</typeparam>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class CalendarEventForAttribute<T> : EventRolesAttribute;
