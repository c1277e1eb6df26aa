using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Calendaring.EntityFrameworkCore.Saving;

/// <summary>Writes to a tracked record the members in which an edited copy differs.</summary>
internal static class ChangedRow
{
    /// <summary>A copy shares each object that the edit left alone, so only others are entered.</summary>
    public static void Apply(EntityEntry row, object changed)
    {
        // Setting a foreign key changes its navigation, so those are compared first.
        var navigations = row
            .Navigations.Where(navigation => Differs(navigation, changed))
            .ToList();

        foreach (var property in row.Properties.Where(property => Differs(property, changed)))
            property.CurrentValue = property.Metadata.ValueIn(changed);

        foreach (var complex in row.Metadata.GetComplexProperties())
        {
            var value = complex.ValueIn(changed);
            if (!ReferenceEquals(value, complex.ValueIn(row.Entity)))
                row.Member(complex).CurrentValue = value;
        }

        foreach (var navigation in navigations)
            Follow(navigation, navigation.Metadata.ValueIn(changed));
    }

    private static bool Differs(NavigationEntry navigation, object changed) =>
        !navigation.Metadata.IsShadowProperty()
        && !ReferenceEquals(navigation.CurrentValue, navigation.Metadata.ValueIn(changed))
        // An owned object's way back to its owner is no part of it.
        && navigation.OwnForeignKey() is not { IsOwnership: true };

    private static bool Differs(PropertyEntry property, object changed)
    {
        var member = property.Metadata;
        return !member.IsShadowProperty()
            && !member.IsPrimaryKey()
            && !member.GetValueComparer().Equals(property.CurrentValue, member.ValueIn(changed));
    }

    private static void Follow(NavigationEntry navigation, object? value)
    {
        if (value is null || navigation is not ReferenceEntry { TargetEntry: { } target })
            navigation.CurrentValue = value;
        else if (
            navigation.OwnForeignKey() is { } key
            && !key.PrincipalKey.IsSameIn(target.Entity, value)
        )
            navigation.EntityEntry.PointAt(key, value);
        else
            Apply(target, value);
    }
}
