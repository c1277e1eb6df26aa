namespace Calendaring.AspNetCore.Markup;

/// <summary>The stylesheet and the script of a page.</summary>
/// <param name="Folder">The address that they are served under.</param>
/// <param name="Script">The script's file name; null for no script.</param>
/// <param name="Nonce">What the content security policy wants; null for nothing.</param>
internal sealed record PageAssets(string Folder, string? Script, string? Nonce);
