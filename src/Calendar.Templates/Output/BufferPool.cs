using System.Buffers;

namespace Calendaring.Templates.Output;

/// <summary>Lends the buffers that output is written into. They are not cleared.</summary>
internal static class BufferPool
{
    /// <summary>
    /// The shared pool never frees what it is given, so larger buffers are left to the collector.
    /// </summary>
    public const int MaxPooledLength = 256 * 1024;

    /// <summary>A buffer of at least this length.</summary>
    public static char[] Rent(int length) =>
        length <= MaxPooledLength
            ? ArrayPool<char>.Shared.Rent(length)
            : GC.AllocateUninitializedArray<char>(length);

    public static void Return(char[] buffer)
    {
        if (buffer.Length <= MaxPooledLength)
            ArrayPool<char>.Shared.Return(buffer);
    }
}
