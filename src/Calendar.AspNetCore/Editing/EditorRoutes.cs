using Calendaring.AspNetCore.Pages;
using Calendaring.AspNetCore.Requests;
using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Requests;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using static Calendaring.AspNetCore.Requests.RequestParameters;

namespace Calendaring.AspNetCore.Editing;

/// <summary>Serves the editor's form: as a plain page, and for the script's dialog.</summary>
internal sealed class EditorRoutes<T>(MappedCalendar<T> calendar)
{
    public void Map(IEndpointRouteBuilder group)
    {
        group.MapGet("/form", Replies.Guard(OpenPageAsync));
        group.MapPost("/form", Replies.Guard(PostPageAsync));
        group.MapGet("/form/events", Replies.Guard(ListEventsAsync));
        group.MapGet("/form/dialog", Replies.Answer(OpenDialogAsync));
        group.MapPost("/form/dialog", Replies.Answer(PostDialogAsync));
        group.MapPost("/form/repeat", Replies.Answer(RedrawRepeatAsync));
    }

    private async Task OpenPageAsync(HttpContext http)
    {
        var editor = await EditorOfAsync(http);
        await calendar.SendPageAsync(http, await editor.OpenAsync());
    }

    private async Task PostPageAsync(HttpContext http)
    {
        var form = await CheckedFormOfAsync(http, PostedForms.MaxBytes);
        var editor = await EditorOfAsync(http);
        if (await editor.PostAsync(form) is FormOutcome.Open open)
            await calendar.SendPageAsync(http, open.Form, open.Status);
        else
            Replies.SeeOther(http, editor.Address.Page);
    }

    private async Task ListEventsAsync(HttpContext http)
    {
        var list = new EventList<T>(await calendar.HostOfAsync(http), AddressOf(http));
        await calendar.SendPageAsync(http, await list.RenderAsync());
    }

    private async Task<Reply> OpenDialogAsync(HttpContext http)
    {
        var editor = await EditorOfAsync(http);
        return Reply.OfHtml((await editor.OpenAsync()).Html);
    }

    private async Task<Reply> PostDialogAsync(HttpContext http)
    {
        var form = await CheckedFormOfAsync(http, PostedForms.MaxBytes);
        var editor = await EditorOfAsync(http);
        return (await editor.PostAsync(form)).ToReply();
    }

    /// <summary>It stores nothing, and so needs no token.</summary>
    private async Task<Reply> RedrawRepeatAsync(HttpContext http)
    {
        var form = await FormOfAsync(http, PostedForms.MaxBytes);
        return (await EditorOfAsync(http)).RedrawRepeat(form);
    }

    private async Task<EditorEndpoint<T>> EditorOfAsync(HttpContext http) =>
        new(await calendar.HostOfAsync(http), AddressOf(http));

    private FormAddress AddressOf(HttpContext http) => new(calendar.Root(http), QueryOf(http));
}
