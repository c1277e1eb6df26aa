namespace Calendaring.Generators.Records.Emit;

/// <summary>A method of the accessor that reads one role, in pieces of C#.</summary>
/// <param name="ReturnType">Its type, by its short name.</param>
/// <param name="Name">Its name.</param>
/// <param name="Value">What it returns.</param>
/// <param name="Guard">What it checks first; null for nothing.</param>
internal sealed record Getter(string ReturnType, string Name, string Value, Guard? Guard = null);

/// <summary>The statement <c>if (Condition) return Result;</c>.</summary>
internal sealed record Guard(string Condition, string Result);
