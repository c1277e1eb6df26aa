using Calendaring.AspNetCore.Markup;
using Calendaring.AspNetCore.Pages;
using Calendaring.AspNetCore.Requests;

namespace Calendaring.AspNetCore.Picker;

/// <summary>
/// Renders a mapped repeat picker. It keeps no state: the choice travels in the form.
/// </summary>
internal sealed class MappedPicker(string name, RepeatPickerSetup setup) : Mapped(name)
{
    public override async Task<Rendered> RenderAsync(HttpContext http, string root, bool isPlaced)
    {
        var loaded = setup.Load is null ? null : await setup.Load(http);
        var choice = loaded ?? RepeatChoice.Create(TodayOf(http));
        return Render(http, root, choice, month: choice.Start, error: null);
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

        await SendPageAsync(http, Render(http, Root(http), form.Choice, form.Month, form.Error));
    }

    /// <summary>Today by the clock and zone that the settings give.</summary>
    private LocalDate TodayOf(HttpContext http) =>
        setup.Settings(RepeatChoice.Create().ToCalendar(), http).Today;

    private Rendered Render(
        HttpContext http,
        string root,
        RepeatChoice choice,
        LocalDate month,
        string? error
    )
    {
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

        var view = setup.Settings(choice.ToCalendar(), http).RepeatPicker(options).GoTo(month);
        var form = setup.Template is null ? view.ToHtml() : setup.Template(view);
        return new Rendered(view, Shell.RepeatPicker(view, form));
    }
}
