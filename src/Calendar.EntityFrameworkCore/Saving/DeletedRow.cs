using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Calendaring.EntityFrameworkCore.Saving;

/// <summary>Marks a record for deletion.</summary>
internal static class DeletedRow
{
    /// <summary>The database decides about rows that refer to it, whether or not they were included.</summary>
    public static void Remove(EntityEntry row)
    {
        var dependents = row.Navigations.Where(LeadsToRowsThatStay).SelectMany(Members.Targets);
        foreach (var dependent in dependents.ToList())
            dependent.State = EntityState.Detached;

        row.Context.Remove(row.Entity);
    }

    private static bool LeadsToRowsThatStay(NavigationEntry navigation) =>
        navigation.Metadata
            is INavigation
            {
                IsOnDependent: false,
                ForeignKey.DeleteBehavior: not (
                    DeleteBehavior.Cascade
                    or DeleteBehavior.ClientCascade
                ),
            };
}
