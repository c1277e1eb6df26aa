using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Editor;

/// <summary>Finds the occurrence that a form is about, or makes its new record.</summary>
internal sealed class FormFinder<T>(ICalendarHost<T> host, FormAddress address)
{
    private HostFeatures Features => host.Features;

    /// <summary>The form that the address means, and where it posts; null if it has gone.</summary>
    public (EventForm<T> Form, string Action)? Find(EventCalendar<T> calendar)
    {
        if (address.Id is null ? !Features.CanCreate : !Features.OpensEvents)
            throw RefusedException.Forbidden(host.Text().EditForbidden);
        if (address.Id is not { } id)
            return New(calendar);
        if (
            FormBridge.Find(calendar.Records, id, address.Start, address.DaysToLoad())
            is not { } form
        )
            return null;

        new ChangeChecks<T>(host, calendar).CheckRights(form.Occurrence.Item);
        return (form, address.Of(form.Occurrence));
    }

    private (EventForm<T> Form, string Action) New(EventCalendar<T> calendar)
    {
        var minutes = Features.TimedMinutes;
        var times = address.NewTimes(HostBridge.NowOf(calendar.Records), minutes);
        try
        {
            var wanted = new NewEvent(times, address.Slot, minutes, host.Store.TakesUtc);
            return (
                FormBridge.New(calendar.Records, host.Store.NewRecord(), wanted),
                address.Of(times)
            );
        }
        catch (CalendarEditException refusal)
        {
            throw new ChangeChecks<T>(host, calendar).Explain(refusal);
        }
    }
}
