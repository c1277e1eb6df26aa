using Calendaring.Generators.Records.Parsing;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Templates.Types;

/// <summary>Looks through an event to the user's record, for what only the record knows.</summary>
internal static class EventCategories
{
    /// <summary>The <c>T</c> of an <c>Occurrence&lt;T&gt;</c>; null for any other type.</summary>
    public static ITypeSymbol? RecordOf(ITypeSymbol? type) =>
        type.IsOurs("Occurrence") && type is INamedTypeSymbol { TypeArguments: [var record] }
            ? record
            : null;

    /// <summary>
    /// The enum behind <c>event.status</c>, <c>type</c> or <c>slot</c>, so that a name compared
    /// with it can be checked. Null for any other member, or if the record has no enum there.
    /// </summary>
    public static ITypeSymbol? EnumBehind(ITypeSymbol owner, string member, Compilation compilation)
    {
        if (member is not ("Status" or "Type" or "Slot"))
            return null;
        if (RecordOf(owner) is not INamedTypeSymbol record)
            return null;
        if (record.OurAttribute("CalendarEventAttribute") is not { } marker)
            return null;

        var claims = RoleFinder.FindWithBaseMarkers(record, marker, compilation);
        var claim = claims.Find(candidate => candidate.Role.ToString() == member);
        var type = claim?.Member is null ? null : claim.Unwrap(compilation).Type.WithoutNullable();
        return type is { TypeKind: TypeKind.Enum } ? type : null;
    }
}
