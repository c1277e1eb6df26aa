using Calendaring.Events;

namespace Calendaring;

/// <summary>One cell of a repeat picker.</summary>
public sealed class RepeatPickerDay : DayModel
{
    internal RepeatPickerDay(RepeatPickerView view, int number)
        : base(view, number)
    {
        var (state, text, date) = (view.Choice.State, view.Text, Date);
        (Mark, MarkLabel) =
            date == state.Start ? ("selected", text.FirstDate)
            : state.ToDelete.Contains(date) ? ("event-del", text.Removed)
            : state.ToAdd.Contains(date) ? ("event-add", text.Added)
            : state.Selected.Contains(date) ? ("event", text.AlreadyChosen)
            : view.Choice.IsInPattern(date) ? ("event-repeat", text.Repeats)
            : (null, IsInactive ? text.OutOfRange : null);
    }

    /// <summary>
    /// Its class: "selected" for the start, "event" if selected before, "event-repeat", "event-add"
    /// or "event-del"; null for a plain day.
    /// </summary>
    public string? Mark { get; }

    /// <summary>
    /// The mark in words, or that it is out of range, for screen readers; null for a plain day.
    /// </summary>
    public string? MarkLabel { get; }

    /// <summary>Whether it is one of the final dates.</summary>
    public bool IsChosen => Mark is not (null or "event-del");

    /// <summary>Whether toggling it changes anything.</summary>
    public bool CanToggle => !IsInactive && Mark != "selected";

    private protected override string OwnClasses =>
        (Mark is null ? "" : " " + Mark) + (View.Range.Contains(Number) ? "" : " adjacent-month");

    private protected override Totals Add()
    {
        var totals = new Totals();
        if (IsChosen)
            totals.Add(null);
        return totals;
    }
}
