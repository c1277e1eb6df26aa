using System.Collections;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Calendaring.EntityFrameworkCore.Saving;

/// <summary>Reads mapped members, also of objects that the context does not track.</summary>
internal static class Members
{
    /// <summary>The value in an object of the type that declares it; null for a shadow member.</summary>
    public static object? ValueIn(this IPropertyBase member, object owner) =>
        member.IsShadowProperty() ? null : member.GetGetter().GetClrValue(owner);

    /// <summary>Whether it leads to a part of its entity, which no other can share.</summary>
    public static bool IsOwned(this NavigationEntry navigation) =>
        navigation.Metadata is INavigation { ForeignKey.IsOwnership: true, IsOnDependent: false };

    /// <summary>The foreign key behind it, if that is in its own row; else null.</summary>
    public static IForeignKey? OwnForeignKey(this NavigationEntry navigation) =>
        navigation.Metadata is INavigation { IsOnDependent: true } own ? own.ForeignKey : null;

    /// <summary>The entries that it leads to, as far as they are loaded.</summary>
    public static List<EntityEntry> Targets(this NavigationEntry navigation) =>
        navigation switch
        {
            ReferenceEntry { TargetEntry: { } target } => [target],
            CollectionEntry { CurrentValue: IEnumerable items } collection =>
            [
                .. items.Cast<object>().Select(item => collection.FindEntry(item)!),
            ],
            _ => [],
        };

    /// <summary>Whether it has a value other than the one that stands for none.</summary>
    public static bool IsSet(this PropertyEntry property) =>
        property.CurrentValue is not (null or "")
        && !Equals(property.CurrentValue, property.Metadata.Sentinel);

    /// <summary>Whether two objects stand for the same row.</summary>
    public static bool IsSameIn(this IKey key, object one, object other) =>
        key.Properties.All(part =>
            part.GetKeyValueComparer().Equals(part.ValueIn(one), part.ValueIn(other))
        );

    /// <summary>Sets a row's foreign key to the key of a related object.</summary>
    public static void PointAt(this EntityEntry row, IForeignKey foreignKey, object related)
    {
        foreach (var (own, theirs) in foreignKey.Properties.Zip(foreignKey.PrincipalKey.Properties))
            row.Property(own).CurrentValue = theirs.ValueIn(related);
    }
}
