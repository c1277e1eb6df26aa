using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// Gives a member that has no role a field in the editor. It may be text, a bool, a number, an enum,
/// a Guid, a date, a time of day, a timestamp, or a type that wraps one.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventFieldAttribute : Attribute;
