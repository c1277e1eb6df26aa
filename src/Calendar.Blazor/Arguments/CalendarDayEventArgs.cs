namespace Calendaring;

/// <summary>A click on a day.</summary>
public sealed class CalendarDayEventArgs : EventArgs
{
    internal CalendarDayEventArgs(LocalDate date, LocalTime? time, string? slot)
    {
        Date = date.ToDateOnly();
        Time = time?.ToTimeOnly();
        Slot = slot;
    }

    /// <summary>The day.</summary>
    public DateOnly Date { get; }

    /// <summary>The start of the step that was clicked; null if the view shows no hours there.</summary>
    public TimeOnly? Time { get; }

    /// <inheritdoc cref="CalendarSelectEventArgs.Slot"/>
    public string? Slot { get; }
}
