namespace Calendaring.AspNetCore.Requests;

/// <summary>
/// A request that breaks a rule. The framework answers it with a 400 too, where it comes from
/// binding a parameter of someone's own endpoint.
/// </summary>
internal sealed class BadParameterException(string parameter, string rule)
    : BadHttpRequestException($"The parameter '{parameter}' {rule}.")
{
    public string Parameter => parameter;
}
