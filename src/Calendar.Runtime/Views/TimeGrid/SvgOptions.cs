using Calendaring.Settings.Categories;
using Calendaring.Shared;

namespace Calendaring;

/// <summary>
/// The size, fonts and colours of a time grid's picture. Sizes are in pixels. Colours are in any
/// CSS form, and read back as hex.
/// </summary>
public sealed record SvgOptions
{
    /// <summary>Colours for a dark page.</summary>
    public static SvgOptions Dark { get; } =
        new()
        {
            Background = "#171a21",
            HeadingColor = "#e7eaf0",
            LabelColor = "#9ba4b5",
            LineColor = "#3a4150",
            TodayColor = "#8fb3ff",
            NowColor = "#ff8a80",
            EventColor = "#2a3e66",
            EventTextColor = "#e3ecff",
        };

    /// <summary>The whole width, which the columns share. Null leaves it to their own.</summary>
    public double? Width
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>The whole height, with the legend. Null leaves it to the height of an hour.</summary>
    public double? Height
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>The fonts of all text, as CSS lists them. The default is the system's.</summary>
    public string FontFamily
    {
        get;
        init
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(value, nameof(FontFamily));
            field = value;
        }
    } = "system-ui, Segoe UI, Roboto, Noto Sans, sans-serif";

    /// <summary>The size of an event's title, which its other lines follow. The default is 12.</summary>
    public double TitleSize
    {
        get;
        init => field = Bounds.Option(value);
    } = 12;

    /// <summary>The weight of an event's title, from 100 to 900. The default is 600.</summary>
    public int TitleWeight
    {
        get;
        init => field = Bounds.Option(value);
    } = 600;

    /// <summary>Whether an event's text is centred across it.</summary>
    public bool CentersText { get; init; }

    /// <summary>The space between a card's start and its top.</summary>
    public double GapAbove
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>The space between a card's bottom and its end. The default is 1.</summary>
    public double GapBelow
    {
        get;
        init => field = Bounds.Option(value);
    } = 1;

    /// <summary>How opaque events are, from 0 to 1, which is the default.</summary>
    public double EventOpacity
    {
        get;
        init => field = Bounds.Option(value);
    } = 1;

    /// <summary>The paper, and the outline that parts cards.</summary>
    public string Background
    {
        get;
        init => field = Swatch.Read(value, nameof(Background)).ToString();
    } = "#ffffff";

    /// <summary>The title and the headings.</summary>
    public string HeadingColor
    {
        get;
        init => field = Swatch.Read(value, nameof(HeadingColor)).ToString();
    } = "#1c2230";

    /// <summary>The hours, totals and the legend. A wash of it shades closed times.</summary>
    public string LabelColor
    {
        get;
        init => field = Swatch.Read(value, nameof(LabelColor)).ToString();
    } = "#5a6373";

    /// <summary>The lines of hours and columns. Those between hours are fainter.</summary>
    public string LineColor
    {
        get;
        init => field = Swatch.Read(value, nameof(LineColor)).ToString();
    } = "#d9dde4";

    /// <summary>Today's heading.</summary>
    public string TodayColor
    {
        get;
        init => field = Swatch.Read(value, nameof(TodayColor)).ToString();
    } = "#2456b8";

    /// <summary>The line at the present time.</summary>
    public string NowColor
    {
        get;
        init => field = Swatch.Read(value, nameof(NowColor)).ToString();
    } = "#d6372c";

    /// <summary>An event that has no colour of its own or of its type.</summary>
    public string EventColor
    {
        get;
        init => field = Swatch.Read(value, nameof(EventColor)).ToString();
    } = "#dbe7fb";

    /// <summary>The text of such an event.</summary>
    public string EventTextColor
    {
        get;
        init => field = Swatch.Read(value, nameof(EventTextColor)).ToString();
    } = "#14315e";
}
