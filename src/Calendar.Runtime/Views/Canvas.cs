namespace Calendaring.Views;

/// <summary>Places boxes in a picture, counting from the side where reading starts.</summary>
/// <param name="Width">The picture's width in pixels.</param>
/// <param name="IsMirrored">Whether reading starts at the right.</param>
internal readonly record struct Canvas(double Width, bool IsMirrored)
{
    public PixelBox Box(double start, double y, double width, double height, int z = 0)
    {
        var x = IsMirrored ? Width - start - width : start;
        return new PixelBox(x, y, width, height, z);
    }

    public PixelBox Point(double start, double y) => Box(start, y, width: 0, height: 0);

    /// <summary>The whole picture.</summary>
    public PixelBox Whole(double height) => new(x: 0, y: 0, Width, height);
}
