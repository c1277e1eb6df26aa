using System.Globalization;
using Microsoft.Extensions.Primitives;
using NodaTime.Text;

namespace Calendaring;

/// <summary>
/// Reads a query or a form. Whatever is wrong with a value, the error names its parameter.
/// </summary>
internal sealed class Parameters(Func<string, StringValues> values, string prefix = "")
{
    private const int MaxLength = 512;

    public static async Task<Parameters> FromFormAsync(HttpRequest request, int maxBytes)
    {
        if (!request.HasFormContentType)
            throw new BadParameterException("Content-Type", "must be that of a form");
        if (request.ContentLength > maxBytes)
            throw TooLarge();
        if (
            request.HttpContext.Features.Get<Microsoft.AspNetCore.Http.Features.IHttpMaxRequestBodySizeFeature>() is
            { IsReadOnly: false } size
        )
            size.MaxRequestBodySize = maxBytes;
        try
        {
            var form = await request.ReadFormAsync(request.HttpContext.RequestAborted);
            return new(name => form[name]);
        }
        catch (Exception fault) when (fault is InvalidDataException or BadHttpRequestException)
        {
            throw TooLarge();
        }

        BadParameterException TooLarge() =>
            new(
                "body",
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"must be a form of at most {maxBytes:N0} bytes"
                )
            );
    }

    public BadParameterException Bad(string name, string rule) => new(prefix + name, rule);

    public string?[] All(string name) => [.. values(prefix + name)];

    public string? Text(string name, int maxLength = MaxLength) =>
        All(name) switch
        {
            [] => null,
            [{ } only] => only.Length <= maxLength
                ? only
                : throw Bad(
                    name,
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"must be at most {maxLength:N0} characters"
                    )
                ),
            _ => throw Bad(name, "must be given once"),
        };

    public string Required(string name, int maxLength = MaxLength) =>
        Text(name, maxLength) ?? throw Bad(name, "is missing");

    public int? Number(string name, int least, int most) =>
        Text(name) is not { Length: > 0 } text ? null
        : int.TryParse(
            text,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var number
        )
        && number >= least
        && number <= most
            ? number
        : throw Bad(
            name,
            string.Create(
                CultureInfo.InvariantCulture,
                $"must be a whole number from {least} to {most}"
            )
        );

    public LocalDate? Date(string name) =>
        Text(name) is not { Length: > 0 } text ? null
        : LocalDatePattern.Iso.Parse(text)
            is { Success: true, Value: { Year: > 1 and < 9999 } date }
            ? date
        : throw Bad(name, "must be a date from the year 2 to 9998, such as 2026-06-09");

    /// <summary>The index of the value among some choices.</summary>
    public int? Choice(string name, IReadOnlyList<string> choices) =>
        Text(name) is not { Length: > 0 } text ? null
        : choices.Index().FirstOrDefault(choice => choice.Item == text) is { Item: not null } found
            ? found.Index
        : throw Bad(name, $"must be one of {string.Join(", ", choices)}");
}

/// <summary>
/// The framework answers it with a 400 too, where it comes from binding a parameter of someone's
/// own endpoint.
/// </summary>
internal sealed class BadParameterException(string parameter, string rule)
    : BadHttpRequestException($"The parameter '{parameter}' {rule}.")
{
    public string Parameter => parameter;
}
