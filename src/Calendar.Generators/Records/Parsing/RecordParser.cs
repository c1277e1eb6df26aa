using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Turns a marked type into a model: finds its roles, checks them, and reads them.
/// </summary>
/// <param name="marker">The [CalendarEvent] or [CalendarEventFor&lt;T&gt;].</param>
/// <param name="compilation">The user's project.</param>
internal sealed class RecordParser(AttributeData marker, Compilation compilation)
{
    /// <summary>Parses the type that [CalendarEvent] is on.</summary>
    public ParsedRecord ParseOwn(INamedTypeSymbol type) => Parse(type, isForeign: false);

    /// <summary>Parses the type that [CalendarEventFor&lt;T&gt;] names.</summary>
    public ParsedRecord ParseForeign()
    {
        var target = EventMarkers.ForeignType(marker);

        // The compiler reports a type that does not exist.
        if (target is null or IErrorTypeSymbol)
            return new ParsedRecord(Model: null, Problems: default);

        if (target is not INamedTypeSymbol type || !type.IsClassStructOrInterface())
        {
            const string Reason = "it is not a class, struct or interface. Name one of those";
            return Refuse(Rules.UnusableType, target.Display(), Reason);
        }

        if (EventMarkers.HasOwnMarker(type) || !IsFirstMarkerFor(type))
            return Refuse(Rules.DeclaredTwice, type.Display());

        return Parse(type, isForeign: true);
    }

    private ParsedRecord Parse(INamedTypeSymbol type, bool isForeign)
    {
        var typeReader = new EventTypeReader(type, isForeign);
        if (typeReader.FindObstacle(compilation) is { } obstacle)
            return Refuse(Rules.UnusableType, type.Name, obstacle);

        var eventType = typeReader.Read();
        var claims = RoleFinder.Find(type, marker);
        var options = ReadOptions(claims);
        var problems = new RoleChecker(type, marker, compilation).Check(claims, options);
        if (problems.Any(problem => problem.IsError))
            return new ParsedRecord(RecordModel.Broken(eventType), problems);

        var members = new MemberReader(compilation).Read(claims).ToEquatableArray();
        var shapes = ShapeFinder.Find(type, compilation).ToEquatableArray();
        return new ParsedRecord(new RecordModel(eventType, members, options, shapes), problems);
    }

    private bool IsFirstMarkerFor(INamedTypeSymbol type)
    {
        var first = compilation
            .Assembly.GetAttributes()
            .First(attribute => type.IsSameAs(EventMarkers.ForeignType(attribute)));
        return Equals(first.Location(), marker.Location());
    }

    /// <summary>Each option can be given on the marker, or on its member's attribute.</summary>
    private RecordOptions ReadOptions(List<RoleClaim> claims)
    {
        var start = AttributeOf(Role.Start);
        var end = AttributeOf(Role.End);
        var quantity = AttributeOf(Role.Quantity);
        return new RecordOptions(
            Utc: marker.Named("Utc") is true || start?.Named("Utc") is true,
            ExclusiveEnd: marker.Named("ExclusiveEnd") is true || end?.Named("Exclusive") is true,
            Unit: (marker.Named("Unit") ?? quantity?.Named("Unit")) as string
        );

        AttributeData? AttributeOf(Role role) =>
            claims.Find(claim => claim.Role == role)?.Attribute;
    }

    private ParsedRecord Refuse(DiagnosticDescriptor rule, params string[] arguments)
    {
        var problem = Problem.Of(rule, marker.Location(), arguments);
        return new ParsedRecord(Model: null, new EquatableArray<Problem>([problem]));
    }
}
