using Calendaring.Events;
using Calendaring.Views.Picker;

namespace Calendaring;

/// <summary>One cell of a repeat picker.</summary>
public sealed class RepeatPickerDay : DayModel
{
    internal RepeatPickerDay(RepeatPickerView view, int number)
        : base(view, number)
    {
        if (DayMark.Of(Date, view.Choice, view.Text) is { } mark)
        {
            Mark = mark.CssClass;
            MarkLabel = mark.Label;
        }
        else if (IsInactive)
        {
            MarkLabel = view.Text.OutOfRange;
        }

        var isOfPattern = Mark is DayMark.InPattern or DayMark.Removed;
        var canBeStored = isOfPattern ? view.Options.CanRemove : view.Options.CanAdd;
        CanToggle = canBeStored && !IsInactive && Mark != DayMark.Start;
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
    public bool IsChosen => Mark is not (null or DayMark.Removed);

    /// <summary>Whether toggling it changes anything.</summary>
    public bool CanToggle { get; }

    private protected override string OwnClasses
    {
        get
        {
            var markClass = Mark is null ? "" : " " + Mark;
            return View.Range.Contains(Number) ? markClass : markClass + " adjacent-month";
        }
    }

    /// <summary>A chosen date counts as one event.</summary>
    private protected override Totals AddUp()
    {
        var totals = new Totals();
        if (IsChosen)
            totals.Add(quantity: null);
        return totals;
    }
}
