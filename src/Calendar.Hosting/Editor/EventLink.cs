namespace Calendaring.Hosting.Editor;

/// <summary>A link to the form of an event.</summary>
internal sealed record EventLink(string Title, string TimeText, string Url);
