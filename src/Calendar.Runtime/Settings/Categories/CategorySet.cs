using System.Collections.Concurrent;
using System.Globalization;

namespace Calendaring.Settings.Categories;

/// <summary>The categories of one role: those declared, and those met in records.</summary>
internal sealed class CategorySet
{
    private readonly Palette palette;
    private readonly Dictionary<string, int> ranks = [];
    private ConcurrentDictionary<string, EventCategory>? met;

    public CategorySet(Palette palette, IReadOnlyList<EventCategory> declared)
    {
        this.palette = palette;
        var finished = new List<EventCategory>();
        var marks = new HashSet<string>();
        foreach (var category in declared)
        {
            if (!ranks.TryAdd(category.Name, ranks.Count))
                throw new ArgumentException(
                    $"The category '{category.Name}' is given twice.",
                    nameof(declared)
                );
            finished.Add(
                category.Finish(
                    palette.At(finished.Count),
                    Marks(category).FirstOrDefault(marks.Add)
                )
            );
        }
        Declared = finished;
    }

    public IReadOnlyList<EventCategory> Declared { get; }

    /// <summary>
    /// Puts the given categories first, in their order, keeping what they leave open.
    /// </summary>
    public CategorySet With(IEnumerable<EventCategory> categories)
    {
        ArgumentNullException.ThrowIfNull(categories);
        List<EventCategory> given =
        [
            .. categories.Select(category =>
                category.Over(
                    ranks.TryGetValue(category.Name, out var rank) ? Declared[rank] : null
                )
            ),
        ];
        foreach (var category in given.Where(category => !ranks.ContainsKey(category.Name)))
        {
            if (
                Declared.FirstOrDefault(other =>
                    other.Name.Equals(category.Name, StringComparison.OrdinalIgnoreCase)
                ) is
                { } meant
            )
                throw new ArgumentException(
                    $"Names of categories are case-sensitive, and there is no '{category.Name}'. Did you mean '{meant.Name}'?",
                    nameof(categories)
                );
        }
        return new(
            palette,
            [
                .. given,
                .. Declared.ExceptBy(given.Select(category => category.Name), category =>
                    category.Name
                ),
            ]
        );
    }

    public EventCategory? Find(string? name)
    {
        if (string.IsNullOrEmpty(name))
            return null;
        if (ranks.TryGetValue(name, out var rank))
            return Declared[rank];
        return LazyInitializer
            .EnsureInitialized(ref met)
            .GetOrAdd(name, static (name, palette) => Undeclared(name, palette), palette);
    }

    /// <summary>
    /// Declared ones in their order, then numbers by value, then the rest as the culture sorts
    /// them.
    /// </summary>
    public EventCategory[] Sort(IEnumerable<EventCategory> categories, CultureInfo culture) =>
        [
            .. categories
                .OrderBy(category => ranks.GetValueOrDefault(category.Name, int.MaxValue))
                .ThenBy(category =>
                    decimal.TryParse(
                        category.Name,
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out var number
                    )
                        ? number
                        : decimal.MaxValue
                )
                .ThenBy(
                    category => category.Name,
                    StringComparer.Create(culture, CompareOptions.NumericOrdering)
                )
                .ThenBy(category => category.Name, StringComparer.Ordinal),
        ];

    /// <summary>With its neighbours unknown, it takes two letters to be on the safe side.</summary>
    private static EventCategory Undeclared(string name, Palette palette)
    {
        var category = new EventCategory(name);
        return category.Finish(palette.For(name), Marks(category).Take(2).Last());
    }

    /// <summary>The initial alone, then with each later letter.</summary>
    private static IEnumerable<string> Marks(EventCategory category)
    {
        var letters = StringInfo.GetTextElementEnumerator(category.Label.Trim());
        var initial = letters.MoveNext() ? letters.GetTextElement().ToUpperInvariant() : "";
        yield return initial;
        while (letters.MoveNext())
        {
            if (letters.GetTextElement() is var letter && !string.IsNullOrWhiteSpace(letter))
                yield return initial + letter;
        }
    }
}
