using Microsoft.CodeAnalysis;

namespace Calendaring.Tests;

public class LayerTests
{
    /// <summary>The runtime's folders, from the bottom up. ".." is the linked src/Shared.</summary>
    private static readonly string[] Layers =
    [
        "..",
        "Common",
        "Time",
        "Annotations",
        "Layout",
        "Languages",
        "Recurrence",
        "Availability",
        "Settings",
        "Events",
        "Choice",
        "Editing",
        "Views",
        "Bridges",
        "FrontDoor",
    ];

    [Fact]
    public void A_folder_of_the_runtime_uses_only_those_below_it()
    {
        var uses = (
            from use in new PackageSource("Calendar.Runtime").Uses()
            where use.Symbol.Locations.Any(location => location.IsInSource)
            select (use.File, use.Symbol, UsedLayer: LowestLayerOf(use.Symbol))
        ).ToList();

        var upward = uses.Where(use => use.UsedLayer > LayerOf(use.File));

        Assert.Contains(uses, use => use.UsedLayer < LayerOf(use.File));
        Assert.Empty(upward.Select(use => $"{use.File} uses {use.Symbol}").Distinct());
    }

    [Theory]
    [InlineData("Calendar.Runtime", "Calendaring")]
    [InlineData("Calendar.Templates", "Calendaring.Templates")]
    [InlineData("Calendar.Hosting", "Calendaring.Hosting")]
    [InlineData("Calendar.AspNetCore", "Calendaring.AspNetCore")]
    [InlineData("Calendar.Blazor", "Calendaring.Blazor")]
    [InlineData("Calendar.EntityFrameworkCore", "Calendaring.EntityFrameworkCore")]
    [InlineData("Calendar.Ics", "Calendaring.Ics")]
    [InlineData("Calendar.PostgreSql", "Calendaring.PostgreSql")]
    [InlineData("Calendar.Generators", "Calendaring.Generators")]
    public void An_internal_type_takes_its_folders_namespace(string package, string root)
    {
        var misplaced =
            from declared in new PackageSource(package).Types()
            where declared.Type.DeclaredAccessibility != Accessibility.Public
            let folders = declared.File.Split('/').SkipLast(1)
            let expected = string.Join('.', folders.Prepend(root))
            where declared.Type.ContainingNamespace.ToString() != expected
            select $"{declared.Type} belongs in {expected}";

        Assert.Empty(misplaced);
    }

    /// <summary>A partial type may have a part further up, as RepeatChoice.ToCalendar is.</summary>
    private static int LowestLayerOf(ISymbol symbol) =>
        symbol.Locations.Min(location => LayerOf(location.SourceTree.FilePath));

    private static int LayerOf(string file)
    {
        var layer = Array.IndexOf(Layers, file.Split('/')[0]);
        Assert.True(layer >= 0, $"{file} is in no layer.");
        return layer;
    }
}
