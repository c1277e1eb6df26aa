namespace Calendaring.Hosting.Pages;

/// <summary>Some markup, and the view that it shows.</summary>
internal sealed record Rendered(CalendarView View, string Html);
