namespace Calendaring;

/// <summary>A gesture that opens a form, if the calendar has one.</summary>
public abstract class CalendarGestureEventArgs : EventArgs
{
    private protected CalendarGestureEventArgs() { }

    internal bool IsCancelled { get; private set; }

    /// <summary>Keeps the form shut.</summary>
    public void Cancel() => IsCancelled = true;
}
