using Calendaring.Blazor.Pages;
using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Requests;

namespace Calendaring.Blazor.Requests;

/// <summary>Raises the callbacks of clicks and selections, which the script tells of.</summary>
internal sealed class Clicks<T>(InteractiveCalendar<T> component, SentPages<T> pages)
{
    /// <summary>The last gesture's start, and whether its handler has cancelled its form.</summary>
    private (string Start, Task<bool> IsCancelled)? last;

    /// <summary>The DOM events that have a handler. No other need make a round trip.</summary>
    public string WantedEvents
    {
        get
        {
            List<string> names = [];
            if (component.OnClick.HasDelegate)
                names.Add("eventclick");
            if (component.OnSelect.HasDelegate)
                names.Add("rangeselect");
            if (component.OnDayClick.HasDelegate)
                names.Add("dayclick");
            return string.Join(' ', names);
        }
    }

    public Task OnEventAsync(Parameters detail) =>
        pages.Find(detail.Required("id"), detail.Required("start")) is { } occurrence
            ? RaiseAsync(detail, component.OnClick, new CalendarClickEventArgs<T>(occurrence))
            : Task.CompletedTask;

    public Task OnRangeAsync(Parameters detail)
    {
        var range = new CalendarSelectEventArgs(detail.Times("start", "end"), detail.Text("slot"));
        return RaiseAsync(detail, component.OnSelect, range);
    }

    public Task OnDayAsync(Parameters detail)
    {
        var date = detail.Date("date") ?? throw detail.Missing("date");
        var time = detail.Time("time")?.TimeOfDay;
        return component.OnDayClick.InvokeAsync(
            new CalendarDayEventArgs(date, time, detail.Text("slot"))
        );
    }

    /// <summary>The request for a form follows its gesture at once, and waits for its handler.</summary>
    public async Task<bool> KeepsFormShutAsync(Parameters query)
    {
        var gesture = last;
        last = null;
        return gesture is var (start, isCancelled)
            && start == query.Under(FormAddress.Prefix).Text("start")
            && await isCancelled;
    }

    private Task<bool> RaiseAsync<TArgs>(
        Parameters detail,
        EventCallback<TArgs> callback,
        TArgs args
    )
        where TArgs : CalendarGestureEventArgs
    {
        var isCancelled = AskHandlerAsync();
        last = (detail.Required("start"), isCancelled);
        return isCancelled;

        async Task<bool> AskHandlerAsync()
        {
            await callback.InvokeAsync(args);
            return args.IsCancelled;
        }
    }
}
