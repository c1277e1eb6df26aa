namespace Calendaring.Hosting.Hosts;

/// <summary>An antiforgery token, and the name of the field that carries it.</summary>
internal sealed record FormToken(string Name, string Value);
