using Calendaring.Hosting.Requests;

namespace Calendaring.Blazor.Script;

/// <summary>What the script would ask of a mapped calendar over HTTP.</summary>
/// <param name="Path">The endpoint, such as "fragment".</param>
/// <param name="Query">Its query.</param>
/// <param name="Headers">Its headers.</param>
/// <param name="Form">What it posts; null if it is no post.</param>
internal sealed record ScriptRequest(
    string Path,
    Parameters Query,
    Parameters Headers,
    Parameters? Form
);
