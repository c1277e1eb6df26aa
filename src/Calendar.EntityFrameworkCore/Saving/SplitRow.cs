using Calendaring.CompilerServices;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Calendaring.EntityFrameworkCore.Saving;

/// <summary>
/// Tracks a record that is split off a series. It arrives as a shallow copy, with the series' keys
/// and sharing its objects.
/// </summary>
internal static class SplitRow
{
    /// <summary>Whether the part has its own values in a row that it would share with the series.</summary>
    public static bool ChangesRelatedRow(EntityEntry series, object part) =>
        series.References.Any(reference =>
            !reference.IsOwned()
            && reference.Metadata.ValueIn(part) is { } related
            && !ReferenceEquals(related, reference.CurrentValue)
            && !IsOtherRow(reference, related)
        );

    public static async Task AddAsync(
        EntityEntry series,
        object part,
        string? idMember,
        CancellationToken aborted
    )
    {
        var row = series.Context.Entry(part);
        Separate(row, series);
        Keys.Renew(row, idMember);
        series.Context.Add(part);

        foreach (
            var links in series
                .Metadata.GetSkipNavigations()
                .Where(links => !links.IsShadowProperty())
        )
        {
            var original = series.Collection(links);
            await original.LoadAsync(aborted);
            foreach (var linked in original.Targets())
                links.GetCollectionAccessor()!.Add(part, linked.Entity, forMaterialization: false);
        }
    }

    private static bool IsOtherRow(NavigationEntry reference, object related) =>
        reference.OwnForeignKey() is { } key
        && (
            reference.CurrentValue is not { } before || !key.PrincipalKey.IsSameIn(before, related)
        );

    /// <summary>Gives a copy the original's shadow values, and objects of its own.</summary>
    private static void Separate(EntityEntry copy, EntityEntry? original)
    {
        var shadows = original?.Properties.Where(property => property.Metadata.IsShadowProperty());
        foreach (var shadow in shadows ?? [])
        {
            if (!shadow.Metadata.IsPrimaryKey() || !shadow.Metadata.IsForeignKey())
                copy.Property(shadow.Metadata).CurrentValue = shadow.CurrentValue;
        }

        foreach (var navigation in copy.Navigations.Where(one => !one.Metadata.IsShadowProperty()))
        {
            var before = original?.Navigation(navigation.Metadata);
            if (navigation.IsOwned())
                CloneOwned(navigation, before?.Targets() ?? []);
            else
                Unlink(navigation, before);
        }
    }

    private static void CloneOwned(NavigationEntry navigation, List<EntityEntry> originals)
    {
        if (navigation.CurrentValue is not { } shared)
            return;

        if (navigation.Metadata.GetCollectionAccessor() is { } collection)
        {
            navigation.CurrentValue = collection.Create();
            foreach (var item in (IEnumerable<object>)shared)
                collection.AddStandalone(navigation.CurrentValue, RecordValues.Clone(item));
        }
        else
        {
            navigation.CurrentValue = RecordValues.Clone(shared);
        }

        foreach (var (index, clone) in navigation.Targets().Index())
        {
            Separate(clone, originals.ElementAtOrDefault(index));
            Keys.ResetGenerated(clone);
        }
    }

    /// <summary>Foreign keys say what the part refers to. Rows that refer to the series stay its own.</summary>
    private static void Unlink(NavigationEntry navigation, NavigationEntry? before)
    {
        if (
            navigation.OwnForeignKey() is { IsOwnership: false } key
            && navigation.CurrentValue is { } related
            && before is not null
            && IsOtherRow(before, related)
        )
        {
            navigation.EntityEntry.PointAt(key, related);
        }
        navigation.CurrentValue = navigation.Metadata.GetCollectionAccessor()?.Create();
    }
}
