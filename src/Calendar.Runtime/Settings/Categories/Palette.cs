namespace Calendaring.Settings.Categories;

/// <summary>Colours for categories that were given none. Each pair meets WCAG AA.</summary>
internal sealed class Palette(params Swatch[] swatches)
{
    /// <summary>Pale, for the bodies of events.</summary>
    public static readonly Palette Types = new(
        new("#d3e3fb", "#14315e"),
        new("#d2eeda", "#14452a"),
        new("#fde5bd", "#593a05"),
        new("#e6dbf8", "#3c2270"),
        new("#fbd8d6", "#6b1c17"),
        new("#cbecef", "#0d4349"),
        new("#f8d9ec", "#661a48"),
        new("#e7ebc0", "#3f450b"),
        new("#ecdccd", "#4f3015"),
        new("#dde1e8", "#29313f")
    );

    /// <summary>Deep, for the strips that stand beside those bodies.</summary>
    public static readonly Palette Statuses = new(
        new("#2f5fb3", "#ffffff"),
        new("#23744a", "#ffffff"),
        new("#9a5b00", "#ffffff"),
        new("#6d46b8", "#ffffff"),
        new("#b3362d", "#ffffff"),
        new("#0f6f7a", "#ffffff"),
        new("#a62f76", "#ffffff"),
        new("#626b12", "#ffffff"),
        new("#7d5330", "#ffffff"),
        new("#515c6e", "#ffffff")
    );

    public Swatch At(int position) => swatches[position % swatches.Length];

    /// <summary>The same colour for a name in every process and every view (FNV-1a).</summary>
    public Swatch For(string name)
    {
        var hash = 2166136261;
        foreach (var letter in name)
            hash = (hash ^ letter) * 16777619;
        return swatches[(hash ^ hash >> 16) % swatches.Length];
    }
}
