using Calendaring.Time;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using NodaTime.Text;

namespace Calendaring;

/// <summary>
/// Takes a move or a resize from the browser. The request names a record and a time; all else comes
/// from the user's own source.
/// </summary>
internal sealed class EditEndpoint<T>(CalendarSetup<T> setup)
{
    private const int MaxBytes = 16_384;
    private const int MaxMinutes = 100 * 366 * 1440;

    private readonly LocalDateTimePattern wallTime =
        LocalDateTimePattern.CreateWithInvariantCulture("uuuu'-'MM'-'dd'T'HH':'mm");
    private readonly string[] actions = ["move", "resize"];
    private readonly string[] scopes = ["one", "following", "all"];

    /// <summary>
    /// Edits of one record take turns in this process. Between processes, the save handler's own
    /// concurrency check decides.
    /// </summary>
    private readonly SemaphoreSlim[] turns =
    [
        .. Enumerable.Range(0, 64).Select(_ => new SemaphoreSlim(1)),
    ];

    public async Task HandleAsync(HttpContext http)
    {
        var form = await Parameters.FromFormAsync(http.Request, MaxBytes);
        await Mapped.CheckTokenAsync(http);
        var request = Read(form);

        var turn = turns[(uint)request.Id.GetHashCode(StringComparison.Ordinal) % turns.Length];
        await turn.WaitAsync(http.RequestAborted);
        try
        {
            await ApplyAsync(http, request, form);
        }
        finally
        {
            turn.Release();
        }
    }

    private EditRequest Read(Parameters form)
    {
        var start = form.Required("start");
        var date = LocalDatePattern.Iso.Parse(start.Split('T')[0]);
        if (
            !date.Success
            || date.Value.Year is < 2 or > 9998
            || (start.Contains('T') && !OffsetDateTimePattern.GeneralIso.Parse(start).Success)
        )
            throw form.Bad("start", "must be an event's data-start");
        LocalDateTime? to =
            form.Text("to") is not { } text ? null
            : wallTime.Parse(text) is { Success: true, Value: { Year: > 1 and < 9999 } time } ? time
            : throw form.Bad("to", "must be a time such as 2026-06-09T08:00");
        var by = form.Number("by", -MaxMinutes, MaxMinutes);
        if (to is null == by is null)
            throw form.Bad("by", "or the parameter 'to' must be given, and not both");
        var isResize =
            (form.Choice("action", actions) ?? throw form.Bad("action", "is missing")) == 1;
        return new(
            form.Required("id"),
            start,
            Epoch.DayOf(date.Value),
            form.Required("version"),
            isResize,
            to,
            by ?? 0,
            form.Text("slot"),
            (EditScope?)form.Choice("scope", scopes)
        );
    }

    private async Task ApplyAsync(HttpContext http, EditRequest request, Parameters form)
    {
        var calendar = await MappedCalendar<T>.LoadAsync(
            setup,
            http,
            new(request.Day - 1, request.Day + 1)
        );
        var text = calendar.Settings.Text;
        if (
            calendar.Find($"{request.Id}@{request.Start}") is not { } occurrence
            || RecordVersions.Of(calendar.Records.Accessor, occurrence.Item, occurrence.IsRepeating)
                != request.Version
        )
        {
            await Replies.ProblemAsync(http, StatusCodes.Status409Conflict, text.EditConflict);
            return;
        }
        if (
            calendar.Records.Accessor.GetId(occurrence.Item) is null
            || setup.CanEdit?.Invoke(occurrence.Item, http) == false
        )
        {
            await Replies.ProblemAsync(http, StatusCodes.Status403Forbidden, text.EditForbidden);
            return;
        }

        var scope = request.Scope
            ?? (
                occurrence.IsRepeating
                    ? throw form.Bad("scope", "is missing, and the event repeats")
                    : EditScope.All
            );
        var from = request.IsResize ? occurrence.Entry.WallEnd : occurrence.Entry.WallStart;
        var target = request.To
            ?? Epoch.ToDateTime(Epoch.Clamp(from + request.By * TimeSpan.TicksPerMinute));
        SeriesEdit<T> edit;
        try
        {
            edit = request.IsResize
                ? calendar.Resize(occurrence, target, scope)
                : calendar.Move(occurrence, target, scope, request.Slot);
        }
        catch (CalendarEditException fault) when (fault.IsForDeveloper)
        {
            if (http.RequestServices.GetService<ILoggerFactory>() is { } logs)
                EditLog.Unwritable(logs.CreateLogger("Calendaring"), fault.Message);
            await Replies.ProblemAsync(
                http,
                StatusCodes.Status422UnprocessableEntity,
                text.EditForbidden
            );
            return;
        }

        // Worked out first, since a handler may change the records that it is given.
        var result = calendar.Records.WithItems(
            edit.Added.Count > 0 ? [.. edit.Added] : [edit.Changed]
        );
        var near = request.IsResize ? occurrence.Entry.WallStart : Epoch.TicksOf(target);
        var now = result
            .Touching(DayRange.From(Epoch.DayOf(near) - 1, 3))
            .MinBy(found => Math.Abs(found.Entry.WallStart - near))
            ?? occurrence;
        var when = now.IsMultiDay
            ? now.TimeText
            : $"{calendar.Settings.Formats.LongDate(now.Entry.Days.First)}, {now.TimeText}";
        var saved = Replies.Json(json =>
        {
            json.WriteString(
                "detail",
                CalendarText.Fill(
                    text.EditSaved,
                    now.Title,
                    now.Slot is { } slot ? $"{when}, {slot.Label}" : when
                )
            );
            json.WriteString("start", now.IsoStart.ToString());
            json.WriteString("end", now.IsoEnd.ToString());
            json.WriteString("slot", now.Slot?.Name);
        });

        var outcome = await setup.Save!(new(http, occurrence.Item, edit));
        await (
            outcome == EditResult.Saved ? Replies.WriteAsync(http, "application/json", saved)
            : outcome.Reason is { } reason
                ? Replies.ProblemAsync(http, StatusCodes.Status422UnprocessableEntity, reason)
            : Replies.ProblemAsync(http, StatusCodes.Status409Conflict, text.EditConflict)
        );
    }

    private sealed record EditRequest(
        string Id,
        string Start,
        int Day,
        string Version,
        bool IsResize,
        LocalDateTime? To,
        int By,
        string? Slot,
        EditScope? Scope
    );
}
