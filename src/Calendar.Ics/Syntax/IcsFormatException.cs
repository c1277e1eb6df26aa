namespace Calendaring;

/// <summary>
/// The input as a whole is not an iCalendar file. One broken event is a
/// <see cref="CalendarDataException"/> instead.
/// </summary>
public sealed class IcsFormatException : FormatException
{
    internal IcsFormatException(string message)
        : base(message) { }
}
