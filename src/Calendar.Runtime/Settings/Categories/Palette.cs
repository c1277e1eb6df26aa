namespace Calendaring.Settings.Categories;

/// <summary>Colours for categories that were given none. Each pair meets WCAG AA.</summary>
internal sealed class Palette(params Swatch[] swatches)
{
    // The constants of the 32-bit FNV-1a hash.
    private const uint FnvOffsetBasis = 2_166_136_261;
    private const uint FnvPrime = 16_777_619;

    /// <summary>Pale, for the bodies of events.</summary>
    public static readonly Palette Types = new(
        new Swatch("#d3e3fb", "#14315e"),
        new Swatch("#d2eeda", "#14452a"),
        new Swatch("#fde5bd", "#593a05"),
        new Swatch("#e6dbf8", "#3c2270"),
        new Swatch("#fbd8d6", "#6b1c17"),
        new Swatch("#cbecef", "#0d4349"),
        new Swatch("#f8d9ec", "#661a48"),
        new Swatch("#e7ebc0", "#3f450b"),
        new Swatch("#ecdccd", "#4f3015"),
        new Swatch("#dde1e8", "#29313f")
    );

    /// <summary>Deep, for the strips that stand beside those bodies.</summary>
    public static readonly Palette Statuses = new(
        new Swatch("#2f5fb3", "#ffffff"),
        new Swatch("#23744a", "#ffffff"),
        new Swatch("#9a5b00", "#ffffff"),
        new Swatch("#6d46b8", "#ffffff"),
        new Swatch("#b3362d", "#ffffff"),
        new Swatch("#0f6f7a", "#ffffff"),
        new Swatch("#a62f76", "#ffffff"),
        new Swatch("#626b12", "#ffffff"),
        new Swatch("#7d5330", "#ffffff"),
        new Swatch("#515c6e", "#ffffff")
    );

    public int Count => swatches.Length;

    /// <summary>The colours start over when they run out.</summary>
    public Swatch At(int position) => swatches[position % swatches.Length];

    /// <summary>The same colour for a name in every process and every view.</summary>
    public Swatch For(string name) => swatches[PositionOf(name)];

    /// <summary>
    /// Gives names colours that differ, while there are any. A name keeps its own colour unless that
    /// is taken, so only those that clash depend on which others there are.
    /// </summary>
    /// <param name="names">Distinct. Their order does not count.</param>
    /// <param name="reserved">Colours that others already have.</param>
    /// <returns>The names that had to give way, each with its new colour.</returns>
    public Dictionary<string, Swatch> Separate(
        IEnumerable<string> names,
        IEnumerable<string> reserved
    )
    {
        var taken = reserved.ToHashSet();
        var clashing = new List<string>();
        foreach (var name in names.Order(StringComparer.Ordinal))
        {
            if (!taken.Add(For(name).Color))
                clashing.Add(name);
        }

        var moved = new Dictionary<string, Swatch>();
        foreach (var name in clashing)
        {
            var following = Enumerable.Range(PositionOf(name), Count).Select(At);
            if (following.FirstOrDefault(swatch => !taken.Contains(swatch.Color)) is not { } free)
                break;

            taken.Add(free.Color);
            moved[name] = free;
        }
        return moved;
    }

    private int PositionOf(string name)
    {
        var hash = FnvOffsetBasis;
        foreach (var letter in name)
            hash = (hash ^ letter) * FnvPrime;

        // The upper half is the better mixed, so it is folded into the lower.
        var folded = hash ^ (hash >> 16);
        return (int)(folded % Count);
    }
}
