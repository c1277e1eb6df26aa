namespace Calendaring.Generators.Records.Model;

/// <summary>A type that stands for the one value in it, such as a typed id.</summary>
/// <param name="Name">The member that holds the value, in C#.</param>
/// <param name="Type">The value's type in C#, fully qualified and not nullable.</param>
/// <param name="CanHoldNull">Whether the value can be null.</param>
/// <param name="Creation">
/// The C# that wraps a value, with <see cref="Hole"/> in its place; null if there is no way.
/// </param>
internal sealed record Wrapper(string Name, string Type, bool CanHoldNull, string? Creation)
{
    /// <summary>It is part of no name.</summary>
    public const string Hole = "#";

    public string Around(string value) => Creation!.Replace(Hole, value);
}
