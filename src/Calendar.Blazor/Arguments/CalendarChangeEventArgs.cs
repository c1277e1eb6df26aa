namespace Calendaring;

/// <summary>A change that has passed the calendar's checks. It counts as stored unless refused.</summary>
public abstract class CalendarChangeEventArgs : EventArgs
{
    private protected CalendarChangeEventArgs() { }

    /// <summary>How storing it went. Unless it was saved, the person is told why.</summary>
    public EditResult Result
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = EditResult.Saved;

    /// <summary>Says that nothing was stored, for a reason that the person will read.</summary>
    public void Refuse(string reason) => Result = EditResult.Refused(reason);
}
