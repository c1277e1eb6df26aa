using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>A type in C#, and the names of the members that a template may read from it.</summary>
internal sealed record TypeShape(string Type, EquatableArray<string> Members);
