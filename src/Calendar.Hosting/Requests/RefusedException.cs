using System.Net;

namespace Calendaring.Hosting.Requests;

/// <summary>A well-formed request that is not carried out. Its message is for the user.</summary>
internal sealed class RefusedException(HttpStatusCode status, string reason) : Exception(reason)
{
    public HttpStatusCode Status => status;

    /// <summary>Whether the same edit would work for one occurrence alone.</summary>
    public bool WorksAlone { get; private init; }

    public static RefusedException Forbidden(string reason) =>
        new(HttpStatusCode.Forbidden, reason);

    public static RefusedException Conflict(string reason) => new(HttpStatusCode.Conflict, reason);

    public static RefusedException Unprocessable(string reason, bool worksAlone = false) =>
        new(HttpStatusCode.UnprocessableContent, reason) { WorksAlone = worksAlone };
}
