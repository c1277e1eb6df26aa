using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Parsing.Forms;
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

        var eventType = typeReader.Read(compilation);
        if (Language.FindProblem(compilation, type, marker.Location()) is { } tooOld)
            return new ParsedRecord(RecordModel.Broken(eventType), new([tooOld]));

        var readings = Readings(type).Select(claims => Parse(type, eventType, claims));
        return readings.FirstOrDefault(parsed => !parsed.Model!.IsBroken) ?? readings.First();
    }

    /// <summary>
    /// The ways to understand the attributes, fullest first. A record that is sound by itself is
    /// not broken by the names in a base's marker, nor by the path in a <c>nameof</c>.
    /// </summary>
    private IEnumerable<List<RoleClaim>> Readings(INamedTypeSymbol type)
    {
        yield return RoleFinder.FindWithBaseMarkers(type, marker, compilation);

        var own = RoleFinder.Find(type, marker);
        yield return own;
        yield return own.ConvertAll(claim => RoleFinder.WithoutNameofPath(claim, type));
    }

    private ParsedRecord Parse(INamedTypeSymbol type, EventType eventType, List<RoleClaim> claims)
    {
        var options = ReadOptions(claims);
        var problems = new RoleProblems(marker, compilation);
        new RoleChecker(type, compilation, problems).Check(claims, options);
        var form = problems.HasErrors
            ? null
            : new FormReader(type, compilation, problems).Read(claims);
        if (problems.HasErrors)
            return new ParsedRecord(RecordModel.Broken(eventType), problems.ToEquatableArray());

        var members = new MemberReader(compilation).Read(claims).ToEquatableArray();
        var shapes = ShapeFinder.Find(type, compilation).ToEquatableArray();
        var ancestors = type.Ancestors()
            .SelectMany(ancestor => new[] { ancestor.Code(), ancestor.OriginalDefinition.Code() })
            .ToEquatableArray();
        var model = new RecordModel(eventType, members, options, shapes)
        {
            Ancestors = ancestors,
            Form = form,
        };
        return new ParsedRecord(model, problems.ToEquatableArray());
    }

    private bool IsFirstMarkerFor(INamedTypeSymbol type)
    {
        var first = compilation
            .Assembly.GetAttributes()
            .First(attribute => type.IsSameAs(EventMarkers.ForeignType(attribute)));
        return Equals(first.Location(), marker.Location());
    }

    /// <summary>
    /// Each option can be given on the marker, on its member's attribute, or on the base's marker
    /// that names its member.
    /// </summary>
    private RecordOptions ReadOptions(List<RoleClaim> claims)
    {
        return new RecordOptions(
            Utc: Given(Role.Start, "Utc", onMember: "Utc").Contains(true),
            ExclusiveEnd: Given(Role.End, "ExclusiveEnd", onMember: "Exclusive").Contains(true),
            Unit: Given(Role.Quantity, "Unit", onMember: "Unit").OfType<string>().FirstOrDefault()
        );

        object?[] Given(Role role, string option, string onMember)
        {
            var claim = claims.Find(candidate => candidate.Role == role);
            return
            [
                marker.Named(option),
                claim?.Attribute?.Named(onMember),
                claim?.NamedBy?.Named(option),
            ];
        }
    }

    private ParsedRecord Refuse(DiagnosticDescriptor rule, params string[] arguments)
    {
        var problem = Problem.Of(rule, marker.Location(), arguments);
        return new ParsedRecord(Model: null, new EquatableArray<Problem>([problem]));
    }
}
