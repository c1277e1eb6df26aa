using System.Net;

namespace Calendaring.Hosting.Requests;

/// <summary>An answer to the script, whatever carries it there.</summary>
internal sealed record Reply(HttpStatusCode Status, string MediaType, Content Body)
{
    public static Reply OfHtml(Content html, HttpStatusCode status = HttpStatusCode.OK) =>
        new(status, "text/html", html);

    public static Reply Empty(HttpStatusCode status = HttpStatusCode.OK) => OfHtml("", status);

    public static Reply OfJson(string json) => new(HttpStatusCode.OK, "application/json", json);

    /// <summary>The answer to a fault that is the request's own; null for any other.</summary>
    public static Reply? To(Exception fault) =>
        fault switch
        {
            BadParameterException bad => Problem(HttpStatusCode.BadRequest, bad),
            RefusedException refusal => Problem(refusal.Status, refusal),
            CalendarEditException or CalendarLimitException => Problem(
                HttpStatusCode.UnprocessableContent,
                fault
            ),
            _ => null,
        };

    /// <summary>As RFC 9457 has it.</summary>
    private static Reply Problem(HttpStatusCode status, Exception fault)
    {
        var problem = Json.Object(json =>
        {
            json.WriteNumber("status", (int)status);
            json.WriteString("detail", fault.Message);
            if (fault is BadParameterException bad)
                json.WriteString("parameter", bad.Parameter);
            if (fault is RefusedException { WorksAlone: true })
                json.WriteBoolean("worksAlone", true);
        });
        return new Reply(status, "application/problem+json", problem);
    }
}
