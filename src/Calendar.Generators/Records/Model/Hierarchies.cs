using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>Tells each record which of the project's other records derive from it.</summary>
internal static class Hierarchies
{
    private static readonly Role[] TimeRoles =
    [
        Role.Start,
        Role.End,
        Role.Date,
        Role.Duration,
        Role.Repeat,
        Role.AddedDates,
    ];

    /// <summary>A base cannot name a derived type that has type parameters of its own.</summary>
    public static bool CountsForBases(RecordModel model) =>
        !model.IsBroken && model.Ancestors.Count > 0 && model.Type.TypeParameterNames.Count == 0;

    public static Descent DescentOf(RecordModel model)
    {
        var timeMembers = model
            .Members.Where(member => TimeRoles.Contains(member.Role))
            .OrderBy(member => member.Role)
            .Select(member => (member.Role, member.Name));
        return new Descent(model.Type, model.Ancestors, timeMembers.ToEquatableArray());
    }

    /// <summary>Each derived type comes after those that it derives from.</summary>
    public static RecordModel WithDerived(RecordModel model, IEnumerable<Descent> candidates)
    {
        var derived = candidates
            .Where(candidate => candidate.Ancestors.Contains(model.Type.Code))
            .OrderBy(candidate => candidate.Ancestors.Count)
            .ThenBy(candidate => candidate.Type.Code, StringComparer.Ordinal);
        return model with { Derived = derived.ToEquatableArray() };
    }
}
