using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Editor;

/// <summary>
/// One opening of an application's own form, which edits a copy of the record. Each step throws
/// <see cref="RefusedException"/>, in the calendar's language, if it cannot go on.
/// </summary>
internal sealed class DraftSession<T>
{
    private readonly FormAddress address;

    /// <summary>The record's fields when the form opened.</summary>
    private readonly Dictionary<string, string> shown;

    private DraftSession(FormAddress address, EventForm<T> form, T draft)
    {
        this.address = address;
        shown = form.Open().Values;
        Draft = draft;
    }

    public T Draft { get; }

    public bool IsNew => address.Id is null;

    public EditScope Scope => address.Scope ?? EditScope.All;

    /// <summary>Null for a series, until the address says which of its events are meant.</summary>
    public static async Task<DraftSession<T>?> OpenAsync(ICalendarHost<T> host, FormAddress address)
    {
        var (calendar, form) = await LoadAsync(host, address);
        if (!form.IsNew && form.Occurrence.IsRepeating && address.Scope is null)
            return null;

        var draft = new ChangeChecks<T>(host, calendar).Explained(() =>
            DraftBridge.DraftOf(form, address.Scope ?? EditScope.All)
        );
        return new DraftSession<T>(address, form, draft);
    }

    public Task<FormOutcome.Done> SaveAsync(ICalendarHost<T> host, T draft) =>
        ChangeAsync(host, async (calendar, form) =>
        {
            var checks = new ChangeChecks<T>(host, calendar);
            var prepared = IsNew ? host.Store.Prepare(draft) : draft;
            var edit = checks.Explained(() => DraftBridge.WorkOut(form, Scope, prepared));
            var changes = new RecordChanges<T>(host, calendar, form);
            return IsNew ? await changes.CreateAsync(edit) : await changes.UpdateAsync(edit);
        });

    public Task<FormOutcome.Done> DeleteAsync(ICalendarHost<T> host) =>
        ChangeAsync(host, (calendar, form) =>
            new RecordChanges<T>(host, calendar, form).DeleteAsync(Scope)
        );

    private static async Task<(EventCalendar<T> Calendar, EventForm<T> Form)> LoadAsync(
        ICalendarHost<T> host,
        FormAddress address
    )
    {
        var calendar = await host.CalendarAsync(address.DaysToLoad());
        var found = new FormFinder<T>(host, address).Find(calendar);
        return (calendar, found?.Form ?? throw RefusedException.Conflict(host.Text().FormGone));
    }

    private Task<FormOutcome.Done> ChangeAsync(
        ICalendarHost<T> host,
        Func<EventCalendar<T>, EventForm<T>, Task<FormOutcome.Done>> change
    ) => host.Store.AtomicallyAsync(host.Features.RefusesConflicts ? null : address.Id, async () =>
        {
            var (calendar, form) = await LoadAsync(host, address);
            if (!IsNew && form.Open().Values.Except(shown).Any())
                throw RefusedException.Conflict(host.Text().EditConflict);

            return await change(calendar, form);
        });
}
