namespace Calendaring.Settings.Categories;

/// <summary>
/// The types or the statuses of one calendar's records, coloured so that a few never look alike.
/// </summary>
/// <param name="set">The categories of the settings.</param>
/// <param name="names">
/// The name in each record. It is not read until a name turns up that was not declared.
/// </param>
internal sealed class CategoriesInUse(CategorySet set, IEnumerable<string?> names)
{
    /// <summary>Threads that race keep one result, since legends tell categories by reference.</summary>
    private Dictionary<string, EventCategory>? recolored;

    /// <summary>The category of a name; null for no name.</summary>
    public EventCategory? Find(string? name)
    {
        if (string.IsNullOrEmpty(name))
            return null;
        if (set.FindDeclared(name) is { } declared)
            return declared;

        return (recolored ?? Recolor()).GetValueOrDefault(name) ?? set.Find(name);
    }

    private Dictionary<string, EventCategory> Recolor() =>
        LazyInitializer.EnsureInitialized(ref recolored, () => set.Separate(names));
}
