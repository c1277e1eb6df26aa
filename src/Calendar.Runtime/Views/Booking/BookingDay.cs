using Calendaring.Common;
using Calendaring.Events;

namespace Calendaring;

/// <summary>One cell of a booking view. It does not say why a day has no room.</summary>
public sealed class BookingDay : DayModel
{
    internal BookingDay(BookingView view, int number, bool hasRoom)
        : base(view, number)
    {
        HasRoom = hasRoom && !IsEmpty;
        IsChosen = number == view.ChosenNumber;
    }

    /// <summary>Whether it belongs to another month.</summary>
    public bool IsEmpty => !View.Range.Contains(Number);

    /// <summary>Whether it has the class <c>cal-free</c>: some free time starts on it.</summary>
    public bool HasRoom { get; }

    /// <summary>Whether it has the class <c>selected</c>: its times are listed.</summary>
    public bool IsChosen { get; }

    /// <summary>The address that lists its times; null if it has none.</summary>
    public string? TimesUrl => HasRoom ? SafeUrl.Check(Settings.PageLink?.Invoke(Date)) : null;

    private protected override bool IsShown => !IsEmpty;

    private protected override string OwnClasses =>
        (HasRoom ? " cal-free" : "") + (IsChosen ? " selected" : "");

    private protected override Totals AddUp() => new();
}
