using System.Globalization;

namespace Calendaring;

/// <summary>
/// Every word that built-in views print. Change some with <c>with</c>; <c>{0}</c> and <c>{1}</c>
/// stand for values.
/// </summary>
public sealed partial record CalendarText
{
    /// <summary>The words in English.</summary>
    public static CalendarText English { get; } = new();

    /// <summary>The button that goes to today.</summary>
    public string Today { get; init; } = "Today";

    /// <summary>The button that goes back a page.</summary>
    public string Previous { get; init; } = "Previous";

    /// <summary>The button that goes on a page.</summary>
    public string Next { get; init; } = "Next";

    /// <summary>The button that goes back a year.</summary>
    public string PreviousYear { get; init; } = "Previous year";

    /// <summary>The button that goes on a year.</summary>
    public string NextYear { get; init; } = "Next year";

    /// <summary>Stands for the <c>{0}</c> events that a day has no room for.</summary>
    public string More { get; init; } = "+{0} more";

    /// <summary>Stands where the times of an all-day event would.</summary>
    public string AllDay { get; init; } = "All day";

    /// <summary>Heads the week numbers.</summary>
    public string Week { get; init; } = "Wk";

    /// <summary>Names the list of colours.</summary>
    public string Legend { get; init; } = "Legend";

    /// <summary>The button that folds the list of colours away.</summary>
    public string ToggleLegend { get; init; } = "Show or hide the legend";

    /// <summary>Names the date picker that a title opens.</summary>
    public string ChooseDate { get; init; } = "Choose a date";

    /// <summary>The button that closes a popover.</summary>
    public string Close { get; init; } = "Close";

    /// <summary>A count of one.</summary>
    public string OneEvent { get; init; } = "{0} event";

    /// <summary>Any other count. Once replaced, it stands for all plural forms.</summary>
    public string Events { get; init; } = "{0} events";

    /// <summary>Heads the records that have no slot.</summary>
    public string NoSlot { get; init; } = "Unassigned";

    /// <summary>Stands for <c>{0}</c> events before the visible hours.</summary>
    public string Earlier { get; init; } = "{0} earlier";

    /// <summary>Stands for <c>{0}</c> events after the visible hours.</summary>
    public string Later { get; init; } = "{0} later";

    /// <summary>Follows a count of events, <c>{0}</c>, that hidden weekdays leave out.</summary>
    public string OnHiddenDays { get; init; } = "{0} on hidden days";

    /// <summary>Marks an hour that is skipped.</summary>
    public string ClocksGoForward { get; init; } = "Clocks go forward";

    /// <summary>Marks an hour that is repeated.</summary>
    public string ClocksGoBack { get; init; } = "Clocks go back";

    /// <summary>Stands in a list that has no events.</summary>
    public string NoEvents { get; init; } = "Nothing planned";

    /// <summary>Marks day <c>{0}</c> of an event of <c>{1}</c> days.</summary>
    public string DayOfDays { get; init; } = "day {0} of {1}";

    /// <summary>
    /// Stands before the time, <c>{0}</c>, at which an event starts that goes on to the next day.
    /// </summary>
    public string From { get; init; } = "from {0}";

    /// <summary>
    /// Stands before the time, <c>{0}</c>, at which an event from an earlier day ends.
    /// </summary>
    public string Until { get; init; } = "until {0}";

    /// <summary>The worst level of an indicator.</summary>
    public string Danger { get; init; } = "Danger";

    /// <summary>The middle level of an indicator.</summary>
    public string Warning { get; init; } = "Warning";

    /// <summary>The best level of an indicator.</summary>
    public string Success { get; init; } = "Success";

    /// <summary>The pale end of a heat map's key.</summary>
    public string Lower { get; init; } = "Less";

    /// <summary>The deep end of a heat map's key.</summary>
    public string Higher { get; init; } = "More";

    /// <summary>The repeat picker's first field.</summary>
    public string StartsOn { get; init; } = "Starts on";

    /// <summary>The repeat picker's last day.</summary>
    public string EndsOn { get; init; } = "Ends on";

    /// <summary>The repeat picker's list of patterns.</summary>
    public string Repeat { get; init; } = "Repeat";

    /// <summary>The repeat picker's weekdays.</summary>
    public string RepeatOn { get; init; } = "Repeat on";

    /// <summary>A repeat pattern.</summary>
    public string NoRepeat { get; init; } = "No repeat";

    /// <summary>A repeat pattern.</summary>
    public string Daily { get; init; } = "Daily";

    /// <summary>A repeat pattern.</summary>
    public string Weekly { get; init; } = "Weekly";

    /// <summary>A repeat pattern.</summary>
    public string TwoWeekly { get; init; } = "Every two weeks";

    /// <summary>A repeat pattern.</summary>
    public string MonthlyDay { get; init; } = "Monthly, on this weekday";

    /// <summary>A repeat pattern.</summary>
    public string MonthlyDate { get; init; } = "Monthly, on this date";

    /// <summary>A repeat pattern.</summary>
    public string Annually { get; init; } = "Every year";

    /// <summary>Says that a day of the picker is the start.</summary>
    public string FirstDate { get; init; } = "First date";

    /// <summary>Says that a day of the picker was selected before.</summary>
    public string AlreadyChosen { get; init; } = "Already chosen";

    /// <summary>Says that a day of the picker follows from the pattern.</summary>
    public string Repeats { get; init; } = "Repeats";

    /// <summary>Says that a day of the picker was added.</summary>
    public string Added { get; init; } = "Added";

    /// <summary>Says that a day of the picker was taken out.</summary>
    public string Removed { get; init; } = "Removed";

    /// <summary>Says that a day of the picker cannot be chosen.</summary>
    public string OutOfRange { get; init; } = "Out of range";

    /// <summary>The button that shows a form's changes.</summary>
    public string Update { get; init; } = "Update";

    /// <summary>The button that undoes them.</summary>
    public string Reset { get; init; } = "Reset";

    /// <summary>The button that keeps them.</summary>
    public string Save { get; init; } = "Save";

    /// <summary>Names the links to a calendar's other views.</summary>
    public string Views { get; init; } = "Views";

    /// <summary>The button that enlarges a grid.</summary>
    public string ZoomIn { get; init; } = "Zoom in";

    /// <summary>The button that shrinks a grid.</summary>
    public string ZoomOut { get; init; } = "Zoom out";

    /// <summary>Tells screen readers how to edit an event.</summary>
    public string EditHint { get; init; } =
        "Press Space, then move with the arrow keys. Shift and arrows move the end, and"
        + " with Ctrl the start. Enter saves and Escape cancels.";

    /// <summary>Is added to <see cref="EditHint"/> where an event can be made all-day.</summary>
    public string AllDayHint { get; init; } =
        "Page Up makes it all-day, and Page Down gives it a time.";

    /// <summary>Announces that the event <c>{0}</c> has the new times <c>{1}</c>.</summary>
    public string EditSaved { get; init; } = "{0} is now on {1}";

    /// <summary>Announces that an edit was given up.</summary>
    public string EditCancelled { get; init; } = "Nothing was changed.";

    /// <summary>Says that an edit came too late.</summary>
    public string EditConflict { get; init; } =
        "This event has been changed meanwhile, so your edit was not saved.";

    /// <summary>Says that a request failed.</summary>
    public string NoConnection { get; init; } = "The server did not answer. Please try again.";

    /// <summary>Asks which occurrences an edit means.</summary>
    public string WhichEvents { get; init; } = "Change which events?";

    /// <summary>An answer to <see cref="WhichEvents"/>.</summary>
    public string ThisEvent { get; init; } = "This one";

    /// <summary>An answer to <see cref="WhichEvents"/>.</summary>
    public string FollowingEvents { get; init; } = "This and the following";

    /// <summary>An answer to <see cref="WhichEvents"/>.</summary>
    public string AllEvents { get; init; } = "All";

    /// <summary>The button that closes a question.</summary>
    public string Cancel { get; init; } = "Cancel";

    /// <summary>Says that an event is not this user's to edit.</summary>
    public string EditForbidden { get; init; } = "This event cannot be changed.";

    /// <summary>Refuses an end that is not after the start.</summary>
    public string EditEndsEarly { get; init; } = "The new end is before the start.";

    /// <summary>Refuses an edit that goes before the first allowed date, <c>{0}</c>.</summary>
    public string EditTooEarly { get; init; } = "Dates before {0} are not allowed.";

    /// <summary>Refuses an edit that goes past the last allowed date, <c>{0}</c>.</summary>
    public string EditTooLate { get; init; } = "Dates after {0} are not allowed.";

    /// <summary>Refuses an edit that leaves the allowed dates, <c>{0}</c> to <c>{1}</c>.</summary>
    public string EditOutOfRange { get; init; } = "Only dates from {0} to {1} are allowed.";

    /// <summary>Refuses a move that no rule can follow.</summary>
    public string EditSeriesCannotFollow { get; init; } =
        "The series cannot be moved there, but this one event can.";

    /// <summary>Refuses to split a series at a date that its rule does not give.</summary>
    public string EditFromAddedDate { get; init; } =
        "This date was added by hand, so a new series cannot start from it.";

    /// <summary>
    /// Refuses times that the record cannot say, as in an hour that the clocks repeat.
    /// </summary>
    public string EditCannotHold { get; init; } =
        "The event cannot be saved with exactly these times.";

    /// <summary>Refuses a slot that the calendar does not offer.</summary>
    public string EditUnknownSlot { get; init; } = "That place is not available in this calendar.";

    /// <summary>The button that edits one occurrence where its series cannot follow.</summary>
    public string OnlyThisEvent { get; init; } = "Only this one";

    /// <summary>The button that takes a saved edit back.</summary>
    public string Undo { get; init; } = "Undo";

    /// <summary>Announces that a saved edit was taken back.</summary>
    public string EditUndone { get; init; } = "The change was undone.";

    /// <summary>Says that the server wants the user to sign in.</summary>
    public string SignInExpired { get; init; } = "Your session has ended. Please sign in again.";

    /// <summary>The link that leads there.</summary>
    public string SignIn { get; init; } = "Sign in";

    /// <summary>Says that a page was drawn for another session, and has been drawn anew.</summary>
    public string PageExpired { get; init; } =
        "This page was out of date, so nothing was saved. Please try again.";

    /// <summary>Refuses a repeat choice that goes on too long.</summary>
    public string RepeatTooLong { get; init; } =
        "The end must be within 100 years of the start, and before the year 9999.";

    /// <summary>The link to a view called "month".</summary>
    public string MonthView { get; init; } = "Month";

    /// <summary>The link to a view called "week".</summary>
    public string WeekView { get; init; } = "Week";

    /// <summary>The link to a view called "day".</summary>
    public string DayView { get; init; } = "Day";

    /// <summary>The link to a view called "agenda".</summary>
    public string AgendaView { get; init; } = "List";

    /// <summary>Unlike <c>string.Format</c>, it takes any other brace as text.</summary>
    internal static string Fill(string phrase, object first, object? second = null)
    {
        var firstText = Convert.ToString(first, CultureInfo.InvariantCulture);
        var secondText = Convert.ToString(second, CultureInfo.InvariantCulture);

        // The first value goes in last, since it may be a title that has braces of its own.
        return phrase
            .Replace("{1}", secondText, StringComparison.Ordinal)
            .Replace("{0}", firstText, StringComparison.Ordinal);
    }
}
