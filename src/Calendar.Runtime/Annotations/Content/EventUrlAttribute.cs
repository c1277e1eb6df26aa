using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// Where the event links to. Only relative, http, https, mailto and tel addresses become links.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventUrlAttribute : Attribute;
