using System.Globalization;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;
using NodaTime.Text;
using static System.FormattableString;

namespace Calendaring.AspNetCore.Requests;

/// <summary>
/// Reads a query, headers or a form. Whatever is wrong with a value, the error names its
/// parameter. A value that is missing is null, and so is an empty one that is not text.
/// </summary>
internal sealed class Parameters(Func<string, StringValues> values, string prefix = "")
{
    private const int MaxLength = 512;

    public static Parameters FromQuery(IQueryCollection query, string prefix = "") =>
        new(name => query[name], prefix);

    public static Parameters FromHeaders(HttpRequest request) => new(name => request.Headers[name]);

    public static async Task<Parameters> FromFormAsync(HttpRequest request, int maxBytes)
    {
        if (!request.HasFormContentType)
            throw new BadParameterException("Content-Type", "must be that of a form");
        if (request.ContentLength > maxBytes)
            throw TooLarge(maxBytes);

        // A chunked body does not say how long it is.
        var bodySize = request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>();
        if (bodySize is { IsReadOnly: false })
            bodySize.MaxRequestBodySize = maxBytes;

        try
        {
            var form = await request.ReadFormAsync(request.HttpContext.RequestAborted);
            return new Parameters(name => form[name]);
        }
        catch (Exception fault) when (fault is InvalidDataException or BadHttpRequestException)
        {
            throw TooLarge(maxBytes);
        }
    }

    /// <summary>Whether views cover a year.</summary>
    public static bool IsSupportedYear(int year) => year is >= 2 and <= 9998;

    public BadParameterException Bad(string name, string rule) => new(prefix + name, rule);

    public BadParameterException Missing(string name) => Bad(name, "is missing");

    public string?[] All(string name) => [.. values(prefix + name)];

    public string? Text(string name, int maxLength = MaxLength)
    {
        var given = All(name);
        if (given.Length == 0)
            return null;
        if (given is not [{ } text])
            throw Bad(name, "must be given once");
        if (text.Length > maxLength)
            throw Bad(name, Invariant($"must be at most {maxLength:N0} characters"));
        return text;
    }

    public string Required(string name, int maxLength = MaxLength) =>
        Text(name, maxLength) ?? throw Missing(name);

    public int? Number(string name, int least, int most)
    {
        if (Text(name) is not { Length: > 0 } text)
            return null;

        var culture = CultureInfo.InvariantCulture;
        var isNumber = int.TryParse(text, NumberStyles.AllowLeadingSign, culture, out var number);
        if (!isNumber || number < least || number > most)
            throw Bad(name, Invariant($"must be a whole number from {least} to {most}"));
        return number;
    }

    public LocalDate? Date(string name)
    {
        if (Text(name) is not { Length: > 0 } text)
            return null;

        var date = LocalDatePattern.Iso.Parse(text);
        if (!date.Success || !IsSupportedYear(date.Value.Year))
            throw Bad(name, "must be a date from the year 2 to 9998, such as 2026-06-09");
        return date.Value;
    }

    /// <summary>The index of the value among some choices.</summary>
    public int? Choice(string name, IReadOnlyList<string> choices)
    {
        if (Text(name) is not { Length: > 0 } text)
            return null;

        for (var index = 0; index < choices.Count; index++)
        {
            if (choices[index] == text)
                return index;
        }
        throw Bad(name, $"must be one of {string.Join(", ", choices)}");
    }

    private static BadParameterException TooLarge(int maxBytes) =>
        new("body", Invariant($"must be a form of at most {maxBytes:N0} bytes"));
}
