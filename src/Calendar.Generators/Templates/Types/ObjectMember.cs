namespace Calendaring.Generators.Templates.Types;

/// <summary>A member that an object literal is sure to have.</summary>
internal sealed record ObjectMember(string Name, TemplateType Type);
