namespace Calendaring;

/// <summary>
/// A rectangle in a picture, in pixels from its top left corner, to two decimals. It is already
/// mirrored for a right-to-left culture.
/// </summary>
public readonly record struct PixelBox
{
    private const int Decimals = 2;

    internal PixelBox(double x, double y, double width, double height, int z = 0)
    {
        X = Round(x);
        Y = Round(y);
        Width = Round(width);
        Height = Round(height);
        Z = z;
    }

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

    internal static double Round(double pixels) => Math.Round(pixels, Decimals);
}
