namespace Calendaring.Generators.Records.Model.Forms;

/// <summary>A validation attribute.</summary>
/// <param name="Recipe">Makes it again, with its arguments.</param>
/// <param name="WarnsOfTrimming">Whether its constructor is marked as unsafe to trim.</param>
/// <param name="LooksInto">The type whose properties it finds by name, in C#; or null.</param>
internal sealed record FormRule(Recipe Recipe, bool WarnsOfTrimming, string? LooksInto);
