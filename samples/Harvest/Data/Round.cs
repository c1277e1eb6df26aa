namespace Harvest;

/// <summary>A recurring chore, with its days as a repeat choice in JSON.</summary>
public sealed class Round
{
    /// <summary>The id of the round in which the barrels are topped up.</summary>
    public const string Topping = "topping";

    public required string Id { get; init; }

    public required string Choice { get; set; }
}
