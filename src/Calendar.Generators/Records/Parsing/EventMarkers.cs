using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// The two attributes that mark a type as an event: [CalendarEvent] on a type of the user's own,
/// and [CalendarEventFor&lt;T&gt;] on the assembly for a foreign one.
/// </summary>
internal static class EventMarkers
{
    public const string OwnMetadataName = $"Calendaring.{OwnName}";
    public const string ForeignMetadataName = $"Calendaring.{ForeignName}`1";

    private const string OwnName = "CalendarEventAttribute";
    private const string ForeignName = "CalendarEventForAttribute";

    public static bool HasOwnMarker(ITypeSymbol type) => type.OurAttribute(OwnName) is not null;

    /// <summary>The marker that this project sees for a type; null if it has none.</summary>
    public static AttributeData? Of(ITypeSymbol type, Compilation compilation) =>
        type.OurAttribute(OwnName)
        ?? compilation
            .Assembly.GetAttributes()
            .FirstOrDefault(marker => type.IsSameAs(ForeignType(marker)));

    /// <summary>The T of a [CalendarEventFor&lt;T&gt;]; null for any other attribute.</summary>
    public static ITypeSymbol? ForeignType(AttributeData attribute)
    {
        if (!attribute.AttributeClass.IsOurs(ForeignName))
            return null;
        return attribute.AttributeClass is { TypeArguments: [var type] } ? type : null;
    }
}
