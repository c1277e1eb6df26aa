using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Calendaring.EntityFrameworkCore.Saving;

/// <summary>Renews the concurrency tokens that the database does not.</summary>
internal static class Tokens
{
    /// <param name="row">The tracked record.</param>
    /// <param name="except">Members that hold people's data, though they are checked too.</param>
    public static void Renew(EntityEntry row, IReadOnlySet<string> except)
    {
        foreach (var token in row.Properties)
        {
            if (IsVersion(token.Metadata) && !except.Contains(token.Metadata.Name))
                token.CurrentValue = After(token.CurrentValue);
        }
    }

    private static bool IsVersion(IProperty property) =>
        property.IsConcurrencyToken
        && !property.ValueGenerated.HasFlag(ValueGenerated.OnUpdate)
        && !property.IsKey()
        && !property.IsForeignKey();

    private static object? After(object? version) =>
        version switch
        {
            int number => unchecked(number + 1),
            long number => unchecked(number + 1),
            Guid => Guid.NewGuid(),
            _ => version,
        };
}
