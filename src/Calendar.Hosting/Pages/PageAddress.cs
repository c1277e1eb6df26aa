using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Pages;

/// <summary>Where a calendar is being shown.</summary>
/// <param name="Root">The address of its own endpoints; null if a browser can reach none.</param>
/// <param name="Path">The path of the page that it is on.</param>
/// <param name="Query">That page's query.</param>
/// <param name="Prefix">What its own parameters there start with.</param>
internal sealed record PageAddress(string? Root, string Path, Parameters Query, string Prefix);
