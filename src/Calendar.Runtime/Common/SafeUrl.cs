namespace Calendaring.Common;

internal static class SafeUrl
{
    /// <summary>The address if following it cannot run script, and otherwise null.</summary>
    public static string? Check(string? url)
    {
        url = url?.Trim();

        // Browsers drop tabs and line breaks inside a scheme, so they could hide one.
        if (string.IsNullOrEmpty(url) || url.AsSpan().ContainsAnyInRange('\0', '\x1f'))
            return null;
        var end = url.AsSpan().IndexOfAny(":/?#");
        if (end < 0 || url[end] != ':')
            return url;
        var scheme = url.AsSpan(0, end);
        return
            Is(scheme, "https") || Is(scheme, "http") || Is(scheme, "mailto") || Is(scheme, "tel")
            ? url
            : null;
    }

    private static bool Is(ReadOnlySpan<char> scheme, string allowed) =>
        scheme.Equals(allowed, StringComparison.OrdinalIgnoreCase);
}
