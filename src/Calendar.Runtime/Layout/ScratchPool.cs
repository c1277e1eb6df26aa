using System.Runtime.CompilerServices;
using Calendaring.Common;

namespace Calendaring.Layout;

/// <summary>Lends the arrays that calculations work in.</summary>
internal static class ScratchPool<TItem>
    where TItem : unmanaged
{
    private const int MaxPooledBytes = 16 * 1024 * 1024;

    private static readonly CappedPool<TItem> Pool = new(
        maxPooledLength: 1 << int.Log2(MaxPooledBytes / Unsafe.SizeOf<TItem>())
    );

    /// <inheritdoc cref="CappedPool{TItem}.Rent"/>
    public static TItem[] Rent(int length) => Pool.Rent(length);

    public static void Return(TItem[] array) => Pool.Return(array);
}
