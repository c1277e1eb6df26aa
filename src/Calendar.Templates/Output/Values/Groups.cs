namespace Calendaring.Templates.Output.Values;

/// <summary>Gathers the items that share a key.</summary>
internal static class Groups
{
    /// <summary>Each group is held as compiled templates hold an object literal.</summary>
    public static List<object?> Of(IEnumerable<object?> items, Func<object?, object?> keyOf)
    {
        var keyed = items.Select(item => (Key: keyOf(item), Item: item));
        var groups = new List<object?>();
        foreach (var group in keyed.GroupBy(entry => IdentityOf(entry.Key)))
        {
            var members = new Dictionary<string, object?>
            {
                ["key"] = group.First().Key,
                ["items"] = group.Select(entry => entry.Item).ToList(),
            };
            groups.Add(members);
        }
        return groups;
    }

    /// <summary>What keys have in common if they are the same name, number or date.</summary>
    private static object? IdentityOf(object? key) =>
        key switch
        {
            null => null,
            Markup or char or Enum or EventCategory => key.ToString(),
            DateOnly date => LocalDate.FromDateOnly(date),
            _ when Number.TryUnbox(key, out var number) => IdentityOf(number),
            _ => Alias.Resolve(key),
        };

    /// <summary>As decimals, 2, 2.0 and 2.00m are one key.</summary>
    private static object? IdentityOf(Number number)
    {
        var boxed = number.Box();
        if (boxed is not double real)
            return number.To<decimal>();

        var fitsDecimal = Math.Abs(real) < (double)decimal.MaxValue;
        var isExact = fitsDecimal && (double)(decimal)real == real;
        return isExact ? (decimal)real : boxed;
    }
}
