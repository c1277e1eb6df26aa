using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Calendaring;

/// <summary>
/// The script and the stylesheet, from the assembly. Their address holds a hash of them all, so
/// browsers may keep them for good.
/// </summary>
internal static partial class Assets
{
    private static readonly Dictionary<string, byte[]> Files = Read();
    private static readonly string Version = Convert.ToHexStringLower(
        SHA256.HashData([
            .. Files
                .OrderBy(file => file.Key, StringComparer.Ordinal)
                .SelectMany(file => file.Value),
        ]),
        0,
        5
    );

    public static string Folder(string root) => $"{root}/assets/{Version}";

    public static void Map(IEndpointRouteBuilder group) =>
        group
            .MapGet("/assets/{calendarAssets}/{calendarFile}", http =>
            {
                var name = (string)http.Request.RouteValues["calendarFile"]!;
                if (!Files.TryGetValue(name, out var bytes))
                    return Results.NotFound().ExecuteAsync(http);
                http.Response.Headers.CacheControl = Version.Equals(
                    http.Request.RouteValues["calendarAssets"]
                )
                    ? "public, max-age=31536000, immutable"
                    : "no-cache";
                return Results
                    .Bytes(
                        bytes,
                        name.EndsWith(".js", StringComparison.Ordinal)
                            ? "text/javascript; charset=utf-8"
                            : "text/css; charset=utf-8"
                    )
                    .ExecuteAsync(http);
            })
            .AllowAnonymous()
            .DisableRateLimiting()
            .ExcludeFromDescription();

    /// <summary>
    /// The type comments are a quarter of the script, and browsers have no use for them.
    /// </summary>
    [GeneratedRegex(@"/\*\*[\s\S]*?\*/ ?|^ *//.*\n|^ +", RegexOptions.Multiline)]
    private static partial Regex CommentsAndIndents();

    private static Dictionary<string, byte[]> Read()
    {
        var assembly = typeof(Assets).Assembly;
        var texts = assembly
            .GetManifestResourceNames()
            .ToDictionary(
                name => name,
                name =>
                {
                    using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                    return name.EndsWith(".js", StringComparison.Ordinal)
                        ? CommentsAndIndents().Replace(reader.ReadToEnd(), "")
                        : reader.ReadToEnd();
                }
            );
        texts.Remove("interactive.css", out var interactive);
        texts["calendar.css"] = $"{BuiltInTemplate.Stylesheet}\n{interactive}";
        return texts.ToDictionary(file => file.Key, file => Encoding.UTF8.GetBytes(file.Value));
    }
}
