using System.Collections.Immutable;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>
/// The variables and functions that surely have a value at some point in a template.
/// </summary>
/// <param name="Assigned">Null where the point cannot be reached.</param>
internal readonly record struct Flow(ImmutableHashSet<object>? Assigned)
{
    public static readonly Flow Start = new(ImmutableHashSet<object>.Empty);
    public static readonly Flow Unreachable = new(null);

    public bool IsReachable => Assigned is not null;

    public bool Has(object item) => Assigned?.Contains(item) ?? true;

    public Flow With(object item) => new(Assigned?.Add(item));

    public Flow Without(object item) => new(Assigned?.Remove(item));

    /// <summary>Where two ways meet.</summary>
    public Flow Join(Flow other) =>
        Assigned is null ? other
        : other.Assigned is null ? this
        : new(Assigned.Intersect(other.Assigned));
}
