using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Editing;

/// <summary>
/// What every change must pass, from a drag or from a form. Each check throws
/// <see cref="RefusedException"/>, in the calendar's language.
/// </summary>
internal sealed class ChangeChecks<T>(ICalendarHost<T> host, EventCalendar<T> calendar)
{
    private CalendarText Text => HostBridge.TextOf(calendar.Records);

    public void CheckRights(params IEnumerable<T> items)
    {
        if (!items.All(item => EditBridge.HasId(calendar.Records, item) && host.MayEdit(item)))
            throw RefusedException.Forbidden(Text.EditForbidden);
    }

    public async Task CheckFitAsync(FitCheck<T> check)
    {
        var others = await host.OccupantsAsync(check.DaysToLoad);
        if (check.Refusal(others.Records) is { } reason)
            throw RefusedException.Unprocessable(reason);
    }

    public void CheckOutcome(EditResult outcome)
    {
        if (outcome.Reason is { } reason)
            throw RefusedException.Unprocessable(reason);
        if (outcome == EditResult.Conflict)
            throw RefusedException.Conflict(Text.EditConflict);
        if (outcome == EditResult.Forbidden)
            throw RefusedException.Forbidden(Text.EditForbidden);
    }

    /// <summary>Takes a step that the engine may refuse.</summary>
    public TResult Explained<TResult>(Func<TResult> step)
    {
        try
        {
            return step();
        }
        catch (CalendarEditException refusal)
        {
            throw Explain(refusal);
        }
    }

    /// <summary>What to tell the user. A cause that is only for the developer is logged.</summary>
    public RefusedException Explain(CalendarEditException refusal, bool worksAlone = false)
    {
        var reason = EditBridge.ReasonOf(refusal);
        if (reason is null)
            host.WarnUnwritable(refusal.Message);

        return RefusedException.Unprocessable(reason ?? Text.EditForbidden, worksAlone);
    }
}
