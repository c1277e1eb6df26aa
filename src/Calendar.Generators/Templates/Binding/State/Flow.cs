using System.Collections.Immutable;

namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>
/// The variables and functions that surely have a value at some point in a template.
/// </summary>
/// <param name="Assigned">Null where the point cannot be reached.</param>
internal readonly record struct Flow(ImmutableHashSet<object>? Assigned)
{
    public static readonly Flow Start = new(ImmutableHashSet<object>.Empty);
    public static readonly Flow Unreachable = new(Assigned: null);

    public bool IsReachable => Assigned is not null;

    /// <summary>Code that cannot be reached has everything.</summary>
    public bool Has(object item) => Assigned?.Contains(item) ?? true;

    public Flow With(object item) => new(Assigned?.Add(item));

    public Flow Without(object item) => new(Assigned?.Remove(item));

    /// <summary>What is sure where two ways meet.</summary>
    public Flow Join(Flow other)
    {
        if (Assigned is null)
            return other;
        if (other.Assigned is null)
            return this;
        return new Flow(Assigned.Intersect(other.Assigned));
    }
}
