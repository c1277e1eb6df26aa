using Calendaring.Common;

namespace Calendaring.Templates.Output;

/// <summary>Lends the buffers that output is written into. They are not cleared.</summary>
internal static class BufferPool
{
    /// <summary>Larger buffers are left to the collector.</summary>
    public const int MaxPooledLength = 256 * 1024;

    private static CappedPool<char> Pool => new(MaxPooledLength);

    /// <summary>A buffer of at least this length.</summary>
    public static char[] Rent(int length) => Pool.Rent(length);

    public static void Return(char[] buffer) => Pool.Return(buffer);
}
