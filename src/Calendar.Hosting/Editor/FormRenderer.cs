using System.Globalization;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Markup;
using Calendaring.Hosting.Pages;

namespace Calendaring.Hosting.Editor;

/// <summary>Gives a form its token and its repeat picker, and has the host render it.</summary>
internal static class FormRenderer
{
    public static Rendered Render<T>(
        ICalendarHost<T> host,
        FormLayout layout,
        FormState state,
        FormFrame frame
    )
    {
        var hidden = new Dictionary<string, string>();
        if (host.IssueToken() is { } token)
            hidden[token.Name] = token.Value;
        if (frame.Twins > 0)
            hidden[PostedForms.Twins] = frame.Twins.ToString(CultureInfo.InvariantCulture);

        var picker = state.Repeat is null ? null : EditorRepeat.Render(host.Empty(), state.Repeat);
        var pickerHtml = picker is null
            ? null
            : Shell.Repeat(picker.View, address: null, picker.Html);
        var summary = frame.Summary ?? host.ZoneNote();
        var view = layout.View(state, frame with { Summary = summary }, hidden, pickerHtml);
        return new Rendered(view, host.RenderForm(view));
    }
}
