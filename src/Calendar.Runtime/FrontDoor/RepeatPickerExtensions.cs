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
        var choice = (calendar ?? throw new ArgumentNullException(nameof(calendar)))
            .Records.Items.ToArray()
            .Single();
        return new(
            calendar.Within(choice.Start, choice.End).Records,
            choice,
            CalendarMonth.Containing(calendar.Settings.Formats.System, Epoch.DayOf(choice.Start)),
            options ?? new()
        );
    }
}
