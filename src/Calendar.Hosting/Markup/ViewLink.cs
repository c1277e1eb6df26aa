namespace Calendaring.Hosting.Markup;

/// <summary>A link in the toolbar to one of the views on offer.</summary>
internal sealed record ViewLink(string Label, string Url, bool IsCurrent);
