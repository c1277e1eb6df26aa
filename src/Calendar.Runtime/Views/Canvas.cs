namespace Calendaring.Views;

/// <summary>Places boxes in a picture, counting from the side where reading starts.</summary>
internal readonly record struct Canvas(double Width, bool IsMirrored)
{
    public PixelBox Box(double start, double y, double width, double height, int z = 0) =>
        new(IsMirrored ? Width - start - width : start, y, width, height, z);
}
