namespace Calendaring;

public sealed partial record CalendarText
{
    /// <summary>The button and the heading for a new record.</summary>
    public string NewEvent { get; init; } = "New event";

    /// <summary>The heading of a record's form.</summary>
    public string EditEvent { get; init; } = "Edit event";

    /// <summary>Leads to the forms of events, with scripts off.</summary>
    public string EditEvents { get; init; } = "Edit events";

    /// <summary>The button that deletes a record.</summary>
    public string Delete { get; init; } = "Delete";

    /// <summary>Asks before a record is deleted.</summary>
    public string ConfirmDelete { get; init; } = "Delete for good? This cannot be undone.";

    /// <summary>Announces that the event <c>{0}</c> was deleted.</summary>
    public string EventDeleted { get; init; } = "Deleted: {0}";

    /// <summary>Labels the end of a record that has no member for it.</summary>
    public string FormEnd { get; init; } = "End";

    /// <summary>Labels the time of day beside the date field <c>{0}</c>.</summary>
    public string FormTimeOf { get; init; } = "{0} time";

    /// <summary>Says that some fields are at fault.</summary>
    public string FormHasFaults { get; init; } = "Nothing was saved. Check the marked fields.";

    /// <summary>Says that a form now has someone else's changes too.</summary>
    public string FormChangedMeanwhile { get; init; } =
        "Someone else has changed this event, so nothing was saved. Check it and try again.";

    /// <summary>Says that a form's record cannot be found.</summary>
    public string FormGone { get; init; } = "This event has been moved or deleted meanwhile.";

    /// <summary>Says that a new record equals a stored one.</summary>
    public string FormSentTwice { get; init; } =
        "This has been saved already. Send it again only to add a second one.";

    /// <summary>Refuses another repeat for a single occurrence.</summary>
    public string FormRepeatNeedsSeries { get; init; } =
        "To change how it repeats, choose the following events or all.";

    /// <summary>Says that a field is empty.</summary>
    public string FieldRequired { get; init; } = "This is required.";

    /// <summary>Says that a field cannot be read.</summary>
    public string FieldInvalid { get; init; } = "This is not a valid value.";

    /// <summary>Asks for a number, such as <c>{0}</c>.</summary>
    public string FieldNumber { get; init; } = "Enter a number, such as {0}.";

    /// <summary>Asks for a value from <c>{0}</c> to <c>{1}</c>.</summary>
    public string FieldRange { get; init; } = "Enter a value from {0} to {1}.";

    /// <summary>Asks for at most <c>{0}</c> characters.</summary>
    public string FieldTooLong { get; init; } = "The greatest length is {0}.";

    /// <summary>Refuses an event that lasts more than <c>{0}</c> days.</summary>
    public string EditTooLong { get; init; } =
        "The event is too long. The most days allowed is {0}.";

    /// <summary>Refuses a change that breaks a rule of the database.</summary>
    public string EditNotStored { get; init; } =
        "This change cannot be stored. A value may be taken or too long, or other data may depend on the event.";

    /// <summary>Says that someone else has put <c>{0}</c> in a field.</summary>
    public string FieldChangedMeanwhile { get; init; } = "Someone else has changed this to “{0}”.";

    /// <summary>The button and the heading that book a free time.</summary>
    public string Book { get; init; } = "Book";

    /// <summary>Confirms a booking at <c>{0}</c>.</summary>
    public string Booked { get; init; } = "Booked: {0}";
}
