using Calendaring.AspNetCore.Requests;
using Calendaring.Bridges.Hosting;
using Calendaring.Time;
using NodaTime.Text;

namespace Calendaring.AspNetCore.Editing;

/// <summary>The form that the script posts for a move or a resize.</summary>
internal sealed class EditForm
{
    public const int MaxBytes = 16_384;

    /// <summary>A hundred years.</summary>
    private const int MaxMinutes = 100 * 366 * NodaConstants.MinutesPerDay;

    private static readonly LocalDateTimePattern WallTime =
        LocalDateTimePattern.CreateWithInvariantCulture("uuuu'-'MM'-'dd'T'HH':'mm");

    private static readonly string[] Actions = ["move", "resize"];

    /// <summary>In the order of <see cref="EditScope"/>.</summary>
    private static readonly string[] Scopes = ["one", "following", "all"];

    private readonly Parameters form;
    private readonly EditScope? scope;

    /// <exception cref="BadParameterException">A field is missing or malformed.</exception>
    public EditForm(Parameters form)
    {
        this.form = form;
        var start = form.Required("start");
        var startDay = Epoch.DayOf(ReadStartDate(start));
        Days = new DayRange(startDay - 1, startDay + 1);

        var to = ReadWallTime("to");
        var by = form.Number("by", -MaxMinutes, MaxMinutes);
        if (to.HasValue == by.HasValue)
            throw form.Bad("by", "or the parameter 'to' must be given, and not both");

        var action = form.Choice("action", Actions) ?? throw form.Missing("action");
        Request = new EditRequest
        {
            Id = form.Required("id"),
            Start = start,
            Version = form.Required("version"),
            IsResize = Actions[action] == "resize",
            To = to,
            ByMinutes = by ?? 0,
            Slot = form.Text("slot"),
        };
        scope = (EditScope?)form.Choice("scope", Scopes);
    }

    public EditRequest Request { get; }

    /// <summary>
    /// Days that the occurrence touches, whatever offset its start was sent with.
    /// </summary>
    public DayRange Days { get; }

    /// <summary>Only a series needs a scope.</summary>
    public EditScope ScopeFor<T>(Occurrence<T> occurrence)
    {
        if (scope is null && occurrence.IsRepeating)
            throw form.Bad("scope", "is missing, and the event repeats");
        return scope ?? EditScope.All;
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

    private LocalDateTime? ReadWallTime(string name)
    {
        if (form.Text(name) is not { } text)
            return null;

        var time = WallTime.Parse(text);
        if (!time.Success || !Parameters.IsSupportedYear(time.Value.Year))
            throw form.Bad(name, "must be a time such as 2026-06-09T08:00");
        return time.Value;
    }
}
