namespace Calendaring.Generators.Records.Model;

/// <summary>A member of an enum, with the label and the hex colours that it is given.</summary>
internal sealed record EnumCase(string Name, string? Label, string? Color, string? TextColor);
