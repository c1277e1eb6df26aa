using System.Text;

namespace Calendaring.Hosting.Requests;

/// <summary>
/// Checks the addresses that a request gives, which must not lead to another site.
/// </summary>
internal static class LocalAddress
{
    public const int MaxLength = 2_048;

    /// <summary>A path, which is empty for the site's root, with no query.</summary>
    public static bool IsPath(string address) =>
        address.Length == 0 || (IsUrl(address) && !address.AsSpan().ContainsAny('?', '#'));

    /// <summary>An address that a Location header can carry.</summary>
    public static bool IsRedirect(string address) => IsUrl(address) && Ascii.IsValid(address);

    /// <summary>A path, and perhaps a query, as a browser writes them.</summary>
    public static bool IsUrl(string address)
    {
        var namesHost = address is [_, '/' or '\\', ..];

        // Browsers drop tabs and line breaks, so they could hide a second slash.
        return address.StartsWith('/') && !namesHost && !address.Any(char.IsControl);
    }
}
