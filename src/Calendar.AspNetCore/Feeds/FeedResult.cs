using System.Security.Cryptography;
using System.Text;
using Microsoft.Net.Http.Headers;

namespace Calendaring.AspNetCore.Feeds;

/// <summary>Sends a feed, unless the subscriber has it already.</summary>
internal sealed class FeedResult(string feed) : IResult
{
    private const int TagBytes = 12;

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var bytes = Encoding.UTF8.GetBytes(feed);
        var headers = httpContext.Response.Headers;
        if (headers.CacheControl.Count == 0)
            headers.CacheControl = "private, no-cache";

        return Results
            .Bytes(bytes, "text/calendar; charset=utf-8", entityTag: TagOf(bytes))
            .ExecuteAsync(httpContext);
    }

    /// <summary>It is weak, since it leaves out the DTSTAMPs, which differ from reply to reply.</summary>
    private static EntityTagHeaderValue TagOf(ReadOnlySpan<byte> bytes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var range in bytes.Split("\nDTSTAMP:"u8))
        {
            var part = bytes[range];
            var afterStamp = range.Start.Value == 0 ? 0 : part.IndexOf((byte)'\n');
            hash.AppendData(part[Math.Max(afterStamp, 0)..]);
        }

        var text = Convert.ToHexStringLower(hash.GetHashAndReset(), 0, TagBytes);
        return new EntityTagHeaderValue($"\"{text}\"", isWeak: true);
    }
}
