using Calendaring.AspNetCore.Markup;
using Calendaring.AspNetCore.Pages;
using Calendaring.AspNetCore.Requests;
using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Markup;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Picker;
using Calendaring.Hosting.Requests;

namespace Calendaring.AspNetCore.Picker;

/// <summary>
/// Renders a mapped repeat picker. It keeps no state: the choice travels in the form.
/// </summary>
internal sealed class MappedPicker(string name, RepeatPickerSetup setup) : Mapped(name)
{
    /// <summary>Makes a choice's calendar, with one request's settings.</summary>
    private delegate EventCalendar<RepeatChoice> CalendarOf(RepeatChoice choice);

    protected override string? Script => setup.StartField is null ? base.Script : "editor.js";

    public override async Task<Rendered> RenderAsync(HttpContext http, string root, bool isPlaced)
    {
        var calendarOf = await LoadSettingsAsync(http);
        var posted = await PostedWithPageAsync(http);
        var loaded = posted?.Choice ?? (setup.Load is null ? null : await setup.Load(http));

        // Today is by the clock and zone of the settings, which need some calendar to be put on.
        var choice = loaded ?? RepeatChoice.Create(calendarOf(RepeatChoice.Create()).Today);
        var calendar = calendarOf(choice);
        if (setup.StartField is null)
            return Render(http, root, calendar, month: choice.Start, error: null);

        var fields = RenderFields(calendar, posted);
        var address = $"{root}/fields{http.Request.QueryString}";
        return fields with { Content = Shell.Repeat(fields.View, address, fields.Html) };
    }

    /// <summary>It stores nothing, and so needs no token.</summary>
    public async Task<Reply> RedrawFieldsAsync(HttpContext http)
    {
        var posted = await ReadAsync(http);
        var calendarOf = await LoadSettingsAsync(http);
        return Reply.OfHtml(RenderFields(calendarOf(posted.Choice), posted).Html);
    }

    public async Task HandlePostAsync(HttpContext http)
    {
        var form = await ReadAsync(http);
        await AntiforgeryTokens.CheckAsync(http);
        if (form.IsSave)
        {
            var result = await setup.Save(form.Choice, http);
            await result.ExecuteAsync(http);
            return;
        }

        var calendarOf = await LoadSettingsAsync(http);
        var calendar = calendarOf(form.Choice);
        var error = form.ErrorIn(HostBridge.TextOf(calendar.Records));
        await SendPageAsync(http, Render(http, Root(http), calendar, form.Month, error));
    }

    protected override string? NonceOf(HttpContext http) => setup.Nonce?.Invoke(http);

    private static async Task<PostedRepeat> ReadAsync(HttpContext http) =>
        PostedRepeat.Read(await RequestParameters.FormOfAsync(http, PostedRepeat.MaxBytes));

    /// <summary>A page that shows its form again, after a fault, keeps what was chosen.</summary>
    private async Task<PostedRepeat?> PostedWithPageAsync(HttpContext http)
    {
        if (setup.StartField is null || !http.Request.HasFormContentType)
            return null;

        var form = await http.Request.ReadFormAsync(http.RequestAborted);
        return form.ContainsKey("repeat.state")
            ? PostedRepeat.Read(RequestParameters.Of(form))
            : null;
    }

    private Rendered RenderFields(EventCalendar<RepeatChoice> calendar, PostedRepeat? posted)
    {
        var options = new RepeatPickerOptions
        {
            StartField = setup.StartField,
            Error = posted?.ErrorIn(HostBridge.TextOf(calendar.Records)),
        };
        var opening = calendar.RepeatPicker(options);
        var view = posted is null ? opening : opening.GoTo(posted.Month);
        return new Rendered(view, setup.Template?.Invoke(view) ?? view.ToHtml());
    }

    private async Task<CalendarOf> LoadSettingsAsync(HttpContext http)
    {
        var applyLoaded = setup.LoadSettings is null ? null : await setup.LoadSettings(http);
        return choice =>
        {
            var calendar = setup.Settings(choice.ToCalendar(), http);
            return applyLoaded is null ? calendar : applyLoaded(calendar);
        };
    }

    private Rendered Render(
        HttpContext http,
        string root,
        EventCalendar<RepeatChoice> calendar,
        LocalDate month,
        string? error
    )
    {
        Replies.KeepOutOfOutputCache(http);
        var token = AntiforgeryTokens.Issue(http);
        var path = root.Length > 0 ? root : "/";
        var options = new RepeatPickerOptions
        {
            Action = $"{path}{http.Request.QueryString}",
            HiddenFields = new Dictionary<string, string> { [token.Name] = token.Value },
            Error = error,
        };

        var view = calendar.RepeatPicker(options).GoTo(month);
        var form = setup.Template is null ? view.ToHtml() : setup.Template(view);
        return new Rendered(view, PageShell.RepeatPicker(view, root, form));
    }
}
