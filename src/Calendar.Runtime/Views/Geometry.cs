namespace Calendaring;

/// <summary>
/// Space around something, in pixels. In a right-to-left culture, left and right change places.
/// </summary>
public sealed record Margins
{
    /// <summary>Above.</summary>
    public double Top
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>After.</summary>
    public double Right
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>Below.</summary>
    public double Bottom
    {
        get;
        init => field = Bounds.Option(value);
    }

    /// <summary>Before.</summary>
    public double Left
    {
        get;
        init => field = Bounds.Option(value);
    }
}

/// <summary>
/// A rectangle in a picture, in pixels from its top left corner, to two decimals. It is already
/// mirrored for a right-to-left culture.
/// </summary>
public readonly record struct PixelBox
{
    internal PixelBox(double x, double y, double width, double height, int z = 0) =>
        (X, Y, Width, Height, Z) = (
            Math.Round(x, 2),
            Math.Round(y, 2),
            Math.Round(width, 2),
            Math.Round(height, 2),
            z
        );

    /// <summary>The left edge.</summary>
    public double X { get; }

    /// <summary>The top edge.</summary>
    public double Y { get; }

    /// <summary>The width.</summary>
    public double Width { get; }

    /// <summary>The height.</summary>
    public double Height { get; }

    /// <summary>The order of drawing: a greater one lies on top.</summary>
    public int Z { get; }
}

/// <summary>Places boxes in a picture, counting from the side where reading starts.</summary>
internal readonly record struct Canvas(double Width, bool IsMirrored)
{
    public PixelBox Box(double start, double y, double width, double height, int z = 0) =>
        new(IsMirrored ? Width - start - width : start, y, width, height, z);
}
