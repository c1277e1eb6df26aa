using Calendaring.AspNetCore.Markup;
using Calendaring.AspNetCore.Pages;
using Calendaring.AspNetCore.Requests;
using Calendaring.Bridges.Hosting;

namespace Calendaring.AspNetCore.Picker;

/// <summary>
/// Renders a mapped repeat picker. It keeps no state: the choice travels in the form.
/// </summary>
internal sealed class MappedPicker(string name, RepeatPickerSetup setup) : Mapped(name)
{
    /// <summary>Makes a choice's calendar, with one request's settings.</summary>
    private delegate EventCalendar<RepeatChoice> CalendarOf(RepeatChoice choice);

    public override string? NonceOf(HttpContext http) => setup.Nonce?.Invoke(http);

    public override async Task<Rendered> RenderAsync(HttpContext http, string root, bool isPlaced)
    {
        var calendarOf = await LoadSettingsAsync(http);
        var loaded = setup.Load is null ? null : await setup.Load(http);

        // Today is by the clock and zone of the settings, which need some calendar to be put on.
        var choice = loaded ?? RepeatChoice.Create(calendarOf(RepeatChoice.Create()).Today);
        return Render(http, root, calendarOf(choice), month: choice.Start, error: null);
    }

    public async Task HandlePostAsync(HttpContext http)
    {
        var form = await RepeatForm.BindAsync(http);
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
        var tokens = AntiforgeryTokens.Issue(http);
        var path = root.Length > 0 ? root : "/";
        var options = new RepeatPickerOptions
        {
            Action = $"{path}{http.Request.QueryString}",
            HiddenFields = new Dictionary<string, string>
            {
                [tokens.FormFieldName] = tokens.RequestToken!,
            },
            Error = error,
        };

        var view = calendar.RepeatPicker(options).GoTo(month);
        var form = setup.Template is null ? view.ToHtml() : setup.Template(view);
        return new Rendered(view, Shell.RepeatPicker(view, root, form));
    }
}
