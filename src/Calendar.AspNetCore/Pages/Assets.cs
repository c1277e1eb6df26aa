using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Calendaring.AspNetCore.Pages;

/// <summary>
/// The bundled script and stylesheet, from the assembly. Their address holds a hash of them all,
/// so browsers may keep them for good.
/// </summary>
internal static class Assets
{
    private const string KeepForAYear = "public, max-age=31536000, immutable";
    private const int VersionBytes = 5;

    private static readonly SortedDictionary<string, byte[]> Files = ReadFiles();
    private static readonly string Version = HashOfFiles();

    public static string Folder(string root) => $"{root}/assets/{Version}";

    public static void Map(IEndpointRouteBuilder group) =>
        group
            .MapGet("/assets/{calendarAssets}/{calendarFile}", SendAsync)
            .AllowAnonymous()
            .DisableRateLimiting()
            .ExcludeFromDescription();

    private static Task SendAsync(HttpContext http)
    {
        var name = (string)http.Request.RouteValues["calendarFile"]!;
        if (!Files.TryGetValue(name, out var bytes))
            return Results.NotFound().ExecuteAsync(http);

        // A page from another release gets today's files, but must not keep them under its address.
        var isCurrent = Version.Equals(http.Request.RouteValues["calendarAssets"]);
        http.Response.Headers.CacheControl = isCurrent ? KeepForAYear : "no-cache";
        return Results.Bytes(bytes, $"{MediaTypeOf(name)}; charset=utf-8").ExecuteAsync(http);
    }

    private static string MediaTypeOf(string name) =>
        Path.GetExtension(name) switch
        {
            ".js" => "text/javascript",
            ".css" => "text/css",
            _ => "application/json",
        };

    private static SortedDictionary<string, byte[]> ReadFiles()
    {
        var texts = typeof(Assets)
            .Assembly.GetManifestResourceNames()
            .ToDictionary(name => name, Read);

        // A page needs one stylesheet, for the views and for what the script adds.
        texts.Remove("interactive.css", out var interactive);
        texts["calendar.css"] = BuiltInTemplate.Stylesheet + interactive;

        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var (name, text) in texts)
            files[name] = Encoding.UTF8.GetBytes(text);
        return files;
    }

    private static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(Assets).Assembly.GetManifestResourceStream(name)!
        );
        return reader.ReadToEnd();
    }

    private static string HashOfFiles()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var bytes in Files.Values)
            hash.AppendData(bytes);
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, VersionBytes);
    }
}
