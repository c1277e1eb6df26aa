using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Calendaring.EntityFrameworkCore.Saving;

/// <summary>Tracks a new record.</summary>
internal static class NewRow
{
    /// <param name="row">The record, which is not tracked yet.</param>
    /// <param name="idMember">The member that is its id on the calendar.</param>
    public static void Add(EntityEntry row, string? idMember)
    {
        Keys.Fill(row, idMember);
        foreach (var reference in row.References)
            ReduceToForeignKey(reference);

        row.Context.Add(row.Entity);
    }

    /// <summary>
    /// Adding a record would add the rows that it refers to, and take its foreign keys from them.
    /// </summary>
    private static void ReduceToForeignKey(ReferenceEntry reference)
    {
        if (reference.OwnForeignKey() is not { } key || reference.TargetEntry is not { } related)
            return;

        var row = reference.EntityEntry;
        if (!key.Properties.All(part => row.Property(part).IsSet()))
        {
            // A related row that has no key yet is new too.
            if (!related.IsKeySet || related.State != EntityState.Detached)
                return;
            row.PointAt(key, related.Entity);
        }
        reference.CurrentValue = null;
    }
}
