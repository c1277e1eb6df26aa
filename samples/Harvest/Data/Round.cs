namespace Harvest;

/// <summary>A recurring chore, with its days as a repeat choice in JSON.</summary>
public sealed class Round
{
    public const string Topping = "topping";

    public required string Id { get; init; }

    public required string Choice { get; set; }
}
