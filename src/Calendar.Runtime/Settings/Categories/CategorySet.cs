using System.Collections.Concurrent;
using System.Globalization;

namespace Calendaring.Settings.Categories;

/// <summary>The categories of one role: those declared, and those met in records.</summary>
internal sealed class CategorySet
{
    /// <summary>With more names than this for each colour, moving a few would help nobody.</summary>
    private const int NamesPerColor = 2;

    private readonly Palette palette;
    private readonly Type? enumType;

    /// <summary>The place of each declared category, by its name.</summary>
    private readonly Dictionary<string, int> ranks = [];
    private ConcurrentDictionary<string, EventCategory>? undeclared;

    /// <summary>The labels that records give, by name; null if they give none.</summary>
    private IReadOnlyDictionary<string, string>? labels;

    /// <exception cref="ArgumentException">A name is given twice.</exception>
    public CategorySet(
        Palette palette,
        IReadOnlyList<EventCategory> declared,
        Type? enumType = null
    )
    {
        this.palette = palette;
        this.enumType = enumType;
        var finished = new List<EventCategory>();
        var takenMarks = new HashSet<string>();
        foreach (var category in declared)
        {
            var rank = finished.Count;
            if (!ranks.TryAdd(category.Name, rank))
            {
                var message = $"The category '{category.Name}' is given twice.";
                throw new ArgumentException(message, nameof(declared));
            }

            var mark = CategoryMarks.Claim(category.Label, takenMarks);
            finished.Add(category.Finish(palette.At(rank), mark, enumType));
        }

        Declared = finished;
    }

    /// <summary>In their order, each with its colours and its mark.</summary>
    public IReadOnlyList<EventCategory> Declared { get; }

    /// <summary>
    /// Puts the given categories first, in their order, keeping what they leave open.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A name is given twice, or differs only in case from a declared one.
    /// </exception>
    public CategorySet With(IEnumerable<EventCategory> categories)
    {
        ArgumentNullException.ThrowIfNull(categories);
        var given = categories
            .Select(category => category.Over(FindDeclared(category.Name)))
            .ToList();
        foreach (var category in given)
        {
            if (FindInOtherCase(category.Name) is not { } meant)
                continue;

            throw new ArgumentException(
                $"Names of categories are case-sensitive, and there is no '{category.Name}'. "
                    + $"Did you mean '{meant.Name}'?",
                nameof(categories)
            );
        }

        var givenNames = given.Select(category => category.Name).ToHashSet();
        var others = Declared.Where(category => !givenNames.Contains(category.Name));
        return new CategorySet(palette, [.. given, .. others], enumType);
    }

    /// <summary>These categories, and then those of another set that have other names.</summary>
    public CategorySet FollowedBy(CategorySet other)
    {
        var added = other.Declared.Where(category => !ranks.ContainsKey(category.Name));
        return new CategorySet(palette, [.. Declared, .. added]);
    }

    /// <summary>The same categories, with labels for those that were given none.</summary>
    public CategorySet Labelled(IReadOnlyDictionary<string, string> byName)
    {
        if (byName.Count == 0)
            return this;

        var declared = Declared.Select(WithLabel);
        return new CategorySet(palette, [.. declared], enumType) { labels = byName };

        EventCategory WithLabel(EventCategory category)
        {
            var label = byName.GetValueOrDefault(category.Name);
            return category.Over(new EventCategory(category.Name, label: label));
        }
    }

    /// <summary>The category of a name, made now if it is new; null for no name.</summary>
    public EventCategory? Find(string? name)
    {
        if (string.IsNullOrEmpty(name))
            return null;
        if (FindDeclared(name) is { } declared)
            return declared;

        var made = LazyInitializer.EnsureInitialized(ref undeclared);
        return made.GetOrAdd(
            name,
            static (key, set) => set.MakeUndeclared(key, set.palette.For(key)),
            this
        );
    }

    /// <summary>
    /// The undeclared categories that need another colour than <see cref="Find"/> gives, so that no
    /// two share one. With far more names than colours, each keeps its own.
    /// </summary>
    /// <param name="names">What the records hold. It is read only as far as is needed.</param>
    public Dictionary<string, EventCategory> Separate(IEnumerable<string?> names)
    {
        var mostNames = palette.Count * NamesPerColor;
        var undeclaredNames = names
            .OfType<string>()
            .Where(name => name.Length > 0 && !ranks.ContainsKey(name))
            .Distinct()
            .Take(mostNames + 1)
            .ToArray();
        if (undeclaredNames.Length > mostNames)
            return [];

        var reserved = Declared.Select(category => category.Color);
        return palette
            .Separate(undeclaredNames, reserved)
            .ToDictionary(moved => moved.Key, moved => MakeUndeclared(moved.Key, moved.Value));
    }

    /// <summary>The declared category of a name; null if there is none.</summary>
    public EventCategory? FindDeclared(string name) =>
        ranks.TryGetValue(name, out var rank) ? Declared[rank] : null;

    /// <summary>
    /// Declared ones in their order, then numbers by value, then the rest as the culture sorts
    /// them.
    /// </summary>
    public EventCategory[] Sort(IEnumerable<EventCategory> categories, CultureInfo culture)
    {
        var cultureOrder = StringComparer.Create(culture, CompareOptions.NumericOrdering);
        return categories
            .OrderBy(category => ranks.GetValueOrDefault(category.Name, int.MaxValue))
            .ThenBy(category => AsNumber(category.Label) ?? decimal.MaxValue)
            .ThenBy(category => category.Label, cultureOrder)
            .ThenBy(category => category.Name, StringComparer.Ordinal)
            .ToArray();
    }

    private static decimal? AsNumber(string name)
    {
        var culture = CultureInfo.InvariantCulture;
        return decimal.TryParse(name, NumberStyles.Float, culture, out var number) ? number : null;
    }

    /// <summary>With its neighbours unknown, it takes two letters to be on the safe side.</summary>
    private EventCategory MakeUndeclared(string name, Swatch swatch)
    {
        var category = new EventCategory(name, label: labels?.GetValueOrDefault(name));
        var mark = CategoryMarks.TwoLetters(category.Label);
        return category.Finish(swatch, mark, enumType);
    }

    /// <summary>The declared category that a name misses only by its case, if any.</summary>
    private EventCategory? FindInOtherCase(string name)
    {
        if (ranks.ContainsKey(name))
            return null;

        return Declared.FirstOrDefault(category =>
            category.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
    }
}
