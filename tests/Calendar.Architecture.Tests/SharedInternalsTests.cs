using Microsoft.CodeAnalysis;

namespace Calendaring.Tests;

/// <summary>What the other packages may reach of the runtime through InternalsVisibleTo.</summary>
public class SharedInternalsTests
{
    /// <summary>Helpers and time primitives, which know nothing of records or views.</summary>
    private static readonly string[] Foundations =
    [
        "Calendaring.Shared",
        "Calendaring.Common",
        "Calendaring.Time",
    ];

    /// <summary>
    /// Public types of those same folders, whose internal members are shared too.
    /// </summary>
    private static readonly string[] FoundationTypes =
    [
        nameof(EventTime),
        nameof(EventLength),
        nameof(CalendarLimitException),
    ];

    [Theory]
    [InlineData("Calendar.Templates", "Calendaring.Bridges.Templates")]
    [InlineData("Calendar.Hosting", "Calendaring.Bridges.Hosting")]
    [InlineData("Calendar.AspNetCore", "Calendaring.Bridges.Hosting")]
    [InlineData("Calendar.Blazor", "Calendaring.Bridges.Hosting")]
    [InlineData("Calendar.EntityFrameworkCore", "Calendaring.Bridges.Stores")]
    [InlineData("Calendar.Ics", "Calendaring.Bridges.Feeds")]
    public void A_package_reaches_only_the_foundations_and_its_bridge(string package, string bridge)
    {
        var reached = new PackageSource(package)
            .Uses()
            .Select(use => use.Symbol)
            .Where(IsRuntimeInternal)
            .ToList();

        var others = reached
            .Where(symbol => !IsIn(symbol, [.. Foundations, bridge]))
            .Where(symbol => !FoundationTypes.Contains(symbol.ContainingType?.Name))
            .Where(symbol => !IsWhatBridgesTake(symbol));

        Assert.Contains(reached, symbol => IsIn(symbol, [bridge]));
        Assert.Empty(others.Select(symbol => symbol.ToString()).Distinct());
    }

    private static bool IsRuntimeInternal(ISymbol symbol) =>
        symbol.ContainingAssembly?.Name == "Calendar.Runtime" && IsInternal(symbol);

    private static bool IsInternal(ISymbol symbol) =>
        symbol is not null
        && (
            symbol.DeclaredAccessibility == Accessibility.Internal
            || IsInternal(symbol.ContainingType)
        );

    private static bool IsIn(ISymbol symbol, string[] namespaces) =>
        namespaces.Any(name =>
            $"{symbol.ContainingNamespace}.".StartsWith($"{name}.", StringComparison.Ordinal)
        );

    private static bool IsWhatBridgesTake(ISymbol symbol) =>
        symbol.ToString() == "Calendaring.EventCalendar<T>.Records";
}
