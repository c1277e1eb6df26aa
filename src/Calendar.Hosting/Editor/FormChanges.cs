using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;
using Calendaring.Time;

namespace Calendaring.Hosting.Editor;

/// <summary>
/// Checks and stores what one posted form asks for. Each way gives null if the form has faults, and
/// throws <see cref="RefusedException"/> for anything else that stops it.
/// </summary>
internal sealed class FormChanges<T>(
    ICalendarHost<T> host,
    EventCalendar<T> calendar,
    EventForm<T> form,
    FormState state
)
{
    private readonly ChangeChecks<T> checks = new(host, calendar);
    private readonly RecordChanges<T> changes = new(host, calendar, form);

    /// <summary>
    /// How many records like the new one are stored. The next post says that it knows.
    /// </summary>
    public int Twins { get; private set; }

    private CalendarText Text => HostBridge.TextOf(calendar.Records);

    /// <param name="knownTwins">How many records like it the person was told of.</param>
    /// <param name="checkRoom">
    /// Throws if there is no room for it; null for the calendar's own check.
    /// </param>
    public async Task<FormOutcome.Done?> CreateAsync(
        int knownTwins,
        Func<Occurrence<T>, Task>? checkRoom = null
    )
    {
        Twins = knownTwins;
        if (WorkOut(host.Store.Prepare) is not { } edit)
            return null;

        return await changes.CreateAsync(edit, CheckSentOnceAsync, checkRoom);
    }

    public async Task<FormOutcome.Done?> UpdateAsync()
    {
        if (WorkOut(prepare: item => item) is not { } edit)
            return null;

        var isChanged =
            state.Values.Keys.Any(state.IsChanged) || state.Repeat is { IsChanged: true };
        return await changes.UpdateAsync(edit, isChanged);
    }

    public Task<FormOutcome.Done> DeleteAsync() =>
        changes.DeleteAsync(state.Scope ?? EditScope.All);

    /// <summary>
    /// A form that is sent twice finds its own record the second time. That needs no memory, and so
    /// holds across instances.
    /// </summary>
    private async Task CheckSentOnceAsync(Occurrence<T> created)
    {
        var stored = await host.CalendarAsync(DayRange.Of(created.FirstDate, created.FirstDate));
        var known = Twins;
        Twins = FormBridge.CountTwins(stored.Records, form, state, created);
        if (Twins > known)
            throw RefusedException.Conflict(Text.FormSentTwice);
    }

    private HostedEdit<T>? WorkOut(Func<T, T> prepare) =>
        checks.Explained(new FormSave<T>(form, state, prepare).WorkOut);
}
