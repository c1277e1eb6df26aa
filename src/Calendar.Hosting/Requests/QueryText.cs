using System.Net;
using System.Text.Encodings.Web;

namespace Calendaring.Hosting.Requests;

/// <summary>Writes and reads the query of an address. A posted form looks the same.</summary>
internal static class QueryText
{
    /// <summary>With its question mark; empty if there are no pairs.</summary>
    public static string Of(IEnumerable<(string Name, string Value)> pairs)
    {
        var encoder = UrlEncoder.Default;
        var encoded = pairs.Select(pair =>
            $"{encoder.Encode(pair.Name)}={encoder.Encode(pair.Value)}"
        );
        var query = string.Join('&', encoded);
        return query.Length > 0 ? $"?{query}" : "";
    }

    public static Parameters Parse(string query)
    {
        var pairs =
            from pair in query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries)
            let parts = pair.Split('=', count: 2)
            let value = parts.ElementAtOrDefault(1) ?? ""
            select (WebUtility.UrlDecode(parts[0]), WebUtility.UrlDecode(value));
        return new Parameters(pairs);
    }
}
