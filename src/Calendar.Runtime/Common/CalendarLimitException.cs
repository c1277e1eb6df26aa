namespace Calendaring;

/// <summary>The data asks for more than a limit allows. The message names the limit.</summary>
public sealed class CalendarLimitException : Exception
{
    internal CalendarLimitException(string message)
        : base(message) { }
}
