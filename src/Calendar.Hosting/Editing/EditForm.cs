using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Requests;
using Calendaring.Time;
using NodaTime.Text;

namespace Calendaring.Hosting.Editing;

/// <summary>
/// The form that is posted for an edit. The script's action is "place", with the start and end
/// that it showed. "move" and "resize" change one end, to a time or by some minutes.
/// </summary>
internal sealed class EditForm
{
    public const int MaxBytes = 16_384;

    /// <summary>A hundred years.</summary>
    private const int MaxMinutes = 100 * 366 * NodaConstants.MinutesPerDay;

    private static readonly string[] Actions = ["move", "resize", "place"];

    private readonly Parameters form;
    private readonly EditScope? scope;

    /// <exception cref="BadParameterException">A field is missing or malformed.</exception>
    public EditForm(Parameters form)
    {
        this.form = form;
        var start = form.Required("start");
        var startDay = Epoch.DayOf(ReadStartDate(start));
        Days = new DayRange(startDay - 1, startDay + 1);
        PageDays = form.Days("first", "last");

        var action = Actions[form.Choice("action", Actions) ?? throw form.Missing("action")];
        EditTarget target =
            action == "place"
                ? form.Times("to", "until")
                : ReadOneEnd(isResize: action == "resize");
        var slot = action == "resize" ? null : form.Text("slot");
        Request = new EditRequest(
            form.Required("id"),
            start,
            form.Required("version"),
            target,
            slot
        );
        scope = (EditScope?)form.Choice("scope", FormNames.Scopes);
    }

    public EditRequest Request { get; }

    /// <summary>
    /// Days that the occurrence touches, whatever offset its start was sent with.
    /// </summary>
    public DayRange Days { get; }

    /// <summary>The days of the page that it was made on; null if the form does not say.</summary>
    public DayRange? PageDays { get; }

    /// <summary>Only a series needs a scope.</summary>
    public EditScope ScopeFor<T>(Occurrence<T> occurrence)
    {
        if (scope is null && occurrence.IsRepeating)
            throw form.Bad("scope", "is missing, and the event repeats");
        return scope ?? EditScope.All;
    }

    private EditTarget.OneEnd ReadOneEnd(bool isResize)
    {
        var to = form.Time("to");
        var by = form.Number("by", -MaxMinutes, MaxMinutes);
        if (to.HasValue == by.HasValue)
            throw form.Bad("by", "or the parameter 'to' must be given, and not both");
        return new EditTarget.OneEnd(isResize, to, by ?? 0);
    }

    private LocalDate ReadStartDate(string start)
    {
        var parts = start.Split('T');
        var date = LocalDatePattern.Iso.Parse(parts[0]);
        var isDate = date.Success && Parameters.IsSupportedYear(date.Value.Year);
        var hasBadTime = parts.Length > 1 && !OffsetDateTimePattern.GeneralIso.Parse(start).Success;
        if (!isDate || hasBadTime)
            throw form.Bad("start", "must be an event's data-start");
        return date.Value;
    }
}
