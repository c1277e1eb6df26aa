using Calendaring.Shared;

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
