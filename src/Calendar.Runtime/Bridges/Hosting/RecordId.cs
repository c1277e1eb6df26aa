using System.Globalization;
using System.Runtime.CompilerServices;

namespace Calendaring.Bridges.Hosting;

/// <summary>A record's id, which is not made into a string if it is a whole number.</summary>
/// <param name="Text">Null for a number.</param>
/// <param name="Number">Counts only if there is no text.</param>
internal readonly record struct RecordId(string? Text, long Number = 0)
{
    /// <summary>Null if the record has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RecordId? Of<T>(T item, EventAccessor<T> accessor)
    {
        if (accessor.GetNumericId(item) is { } number)
            return new RecordId(Text: null, number);

        return accessor.GetId(item) is { } text ? new RecordId(text) : null;
    }

    public override string ToString() => Text ?? Number.ToString(CultureInfo.InvariantCulture);
}
