using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Calendaring.EntityFrameworkCore.Saving;

/// <summary>Gives keys to records that are not tracked yet.</summary>
internal static class Keys
{
    /// <summary>For a new record, which keeps any key that the application gave it.</summary>
    public static void Fill(EntityEntry row, string? idMember)
    {
        ResetGenerated(row);
        foreach (var key in ClientKeys(row, idMember).Where(key => !key.IsSet()))
            key.CurrentValue = NewValue(key.Metadata);
    }

    /// <summary>For a copy, which has its original's keys.</summary>
    public static void Renew(EntityEntry row, string? idMember)
    {
        ResetGenerated(row);
        foreach (var key in ClientKeys(row, idMember))
            key.CurrentValue = NewValue(key.Metadata);
    }

    public static void ResetGenerated(EntityEntry row)
    {
        foreach (var key in row.Properties.Where(property => IsGeneratedKey(property.Metadata)))
            key.CurrentValue = key.Metadata.Sentinel;
    }

    private static bool IsGeneratedKey(IProperty property) =>
        property.IsKey() && property.ValueGenerated.HasFlag(ValueGenerated.OnAdd);

    /// <summary>
    /// The calendar's id, and the last part of each key that would not be new otherwise. Earlier
    /// parts, such as a tenant, stay.
    /// </summary>
    private static IEnumerable<PropertyEntry> ClientKeys(EntityEntry row, string? idMember)
    {
        var id = idMember is null ? null : row.Metadata.FindProperty(idMember);
        var lastParts = row
            .Metadata.GetKeys()
            .Where(key => !key.Properties.Any(part => part == id || IsGeneratedKey(part)))
            .Select(key => key.Properties.LastOrDefault(part => !part.IsForeignKey()));
        return lastParts
            .Append(id)
            .OfType<IProperty>()
            .Where(property => !IsGeneratedKey(property))
            .Select(row.Property);
    }

    /// <summary>A key that can hold no Guid is left unset, for the application to give.</summary>
    private static object? NewValue(IProperty key)
    {
        var guid = Guid.CreateVersion7();
        if (key.ValueGenerated.HasFlag(ValueGenerated.OnAdd))
            return key.Sentinel;
        if (key.ClrType == typeof(Guid) || key.ClrType == typeof(Guid?))
            return guid;
        if (key.ClrType == typeof(string))
            return guid.ToString("N");

        var wrapper = key.GetTypeMapping().Converter;
        return wrapper?.ProviderClrType == typeof(Guid)
            ? wrapper.ConvertFromProvider(guid)
            : key.Sentinel;
    }
}
