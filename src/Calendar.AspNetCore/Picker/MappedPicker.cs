namespace Calendaring;

/// <summary>
/// Renders a mapped repeat picker. It keeps no state: the choice travels in the form.
/// </summary>
internal sealed class MappedPicker(string name, RepeatPickerSetup setup) : Mapped(name)
{
    public override async Task<(CalendarView View, string Html)> RenderAsync(
        HttpContext http,
        string root,
        bool isPlaced
    )
    {
        var loaded = setup.Load is null ? null : await setup.Load(http);
        var choice = loaded
            ?? RepeatChoice.Create(setup.Settings(RepeatChoice.Create().ToCalendar(), http).Today);
        return Render(http, root, choice, choice.Start, null);
    }

    public async Task HandlePostAsync(HttpContext http)
    {
        var form = await RepeatForm.BindAsync(http);
        await CheckTokenAsync(http);
        if (form.IsSave)
            await (await setup.Save(form.Choice, http)).ExecuteAsync(http);
        else
            await SendPageAsync(
                http,
                Render(http, Root(http), form.Choice, form.Month, form.Error)
            );
    }

    private (CalendarView View, string Html) Render(
        HttpContext http,
        string root,
        RepeatChoice choice,
        LocalDate month,
        string? error
    )
    {
        var tokens = Tokens(http);
        var view = setup
            .Settings(choice.ToCalendar(), http)
            .RepeatPicker(
                new()
                {
                    Action = $"{(root.Length > 0 ? root : "/")}{http.Request.QueryString}",
                    HiddenFields = new Dictionary<string, string>
                    {
                        [tokens.FormFieldName] = tokens.RequestToken!,
                    },
                    Error = error,
                }
            )
            .GoTo(month);
        return (
            view,
            Shell.RepeatPicker(view, setup.Template is null ? view.ToHtml() : setup.Template(view))
        );
    }
}
