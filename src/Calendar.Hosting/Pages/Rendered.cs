using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Pages;

/// <summary>Some markup, and the view that it shows.</summary>
internal sealed record Rendered(CalendarView View, Content Content)
{
    public string Html => Content.Text;
}
