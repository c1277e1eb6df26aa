namespace Calendaring.Common;

/// <summary>Keeps addresses that could run script out of links.</summary>
internal static class SafeUrl
{
    /// <summary>The address if following it cannot run script, and otherwise null.</summary>
    public static string? Check(string? url)
    {
        url = url?.Trim();
        if (string.IsNullOrEmpty(url))
            return null;

        // Browsers drop tabs and line breaks inside a scheme, so they could hide one.
        var hasControlCharacter = url.AsSpan().ContainsAnyInRange('\0', '\x1f');
        if (hasControlCharacter)
            return null;

        var delimiter = url.AsSpan().IndexOfAny(":/?#");
        var isRelative = delimiter < 0 || url[delimiter] != ':';
        return isRelative || IsSafeScheme(url.AsSpan(0, delimiter)) ? url : null;
    }

    private static bool IsSafeScheme(ReadOnlySpan<char> scheme) =>
        Is(scheme, "https") || Is(scheme, "http") || Is(scheme, "mailto") || Is(scheme, "tel");

    private static bool Is(ReadOnlySpan<char> scheme, string allowed) =>
        scheme.Equals(allowed, StringComparison.OrdinalIgnoreCase);
}
