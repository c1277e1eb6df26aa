namespace Calendaring.AspNetCore.Requests;

/// <summary>A well-formed request that is not carried out. Its message is for the user.</summary>
internal sealed class RefusedException(int statusCode, string reason) : Exception(reason)
{
    public int StatusCode => statusCode;

    /// <summary>Whether the same edit would work for one occurrence alone.</summary>
    public bool WorksAlone { get; private init; }

    public static RefusedException Forbidden(string reason) =>
        new(StatusCodes.Status403Forbidden, reason);

    public static RefusedException Conflict(string reason) =>
        new(StatusCodes.Status409Conflict, reason);

    public static RefusedException Unprocessable(string reason, bool worksAlone = false) =>
        new(StatusCodes.Status422UnprocessableEntity, reason) { WorksAlone = worksAlone };
}
