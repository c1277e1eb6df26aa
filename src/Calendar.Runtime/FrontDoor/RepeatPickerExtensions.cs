using Calendaring.Time;

namespace Calendaring;

/// <summary>Makes the picker for a <see cref="RepeatChoice"/>.</summary>
public static class RepeatPickerExtensions
{
    /// <summary>
    /// The picker, on the month of the choice's start. Its navigation stays between the start and
    /// the end.
    /// </summary>
    /// <param name="calendar">
    /// From <see cref="RepeatChoice.ToCalendar"/>, with any settings.
    /// </param>
    /// <param name="options">Null for the defaults.</param>
    public static RepeatPickerView RepeatPicker(
        this EventCalendar<RepeatChoice> calendar,
        RepeatPickerOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(calendar);
        if (calendar.Records.Items is not [var choice])
        {
            const string Message = "A picker needs a calendar of one choice: choice.ToCalendar().";
            throw new InvalidOperationException(Message);
        }

        var records = calendar.Within(choice.Start, choice.End).Records;
        var system = calendar.Settings.Formats.System;
        var month = CalendarMonth.Containing(system, Epoch.DayOf(choice.Start));
        return new RepeatPickerView(records, choice, month, options ?? new RepeatPickerOptions());
    }
}
