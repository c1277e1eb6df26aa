using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Picker;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Editor;

/// <summary>
/// The repeat picker in the editor's form. It carries all that it needs, so that it can be drawn
/// anew without its record.
/// </summary>
internal static class EditorRepeat
{
    private const string KeptRule = "repeat.kept";
    private const string CanAdd = "repeat.adds";
    private const string CanRemove = "repeat.removes";

    /// <summary>Null if the form has no picker, as someone's own template may not.</summary>
    public static RepeatEntry? Read(Parameters form, CalendarText text)
    {
        if (form.All("repeat.state").Length == 0)
            return null;

        var posted = PostedRepeat.Read(form);
        var keptRule = RepeatRule.TryParse(form.Text(KeptRule, PostedRepeat.MaxBytes), out var rule)
            ? rule
            : null;
        return new RepeatEntry(posted.Choice)
        {
            KeptRule = keptRule,
            KeepsRule = posted.KeepsRule,
            CanAdd = form.Text(CanAdd) is not null,
            CanRemove = form.Text(CanRemove) is not null,
            Month = posted.Month,
            Error = posted.ErrorIn(text),
        };
    }

    public static Rendered Render<T>(EventCalendar<T> calendar, RepeatEntry entry)
    {
        var hidden = new Dictionary<string, string>();
        if (entry.KeptRule is { } rule)
            hidden[KeptRule] = rule.ToString();
        if (entry.CanAdd)
            hidden[CanAdd] = "";
        if (entry.CanRemove)
            hidden[CanRemove] = "";

        var view = FormBridge.Picker(calendar.Records, entry, hidden);
        return new Rendered(view, view.ToHtml());
    }
}
