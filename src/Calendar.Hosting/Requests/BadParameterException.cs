namespace Calendaring.Hosting.Requests;

/// <summary>A request that breaks a rule.</summary>
internal sealed class BadParameterException(string parameter, string rule)
    : Exception($"The parameter '{parameter}' {rule}.")
{
    public string Parameter => parameter;

    public static BadParameterException TooLarge(int maxBytes) =>
        new("body", FormattableString.Invariant($"must be a form of at most {maxBytes:N0} bytes"));
}
