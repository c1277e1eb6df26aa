using System.Runtime.CompilerServices;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting;

/// <summary>What the members of one kind of record let an edit do.</summary>
internal sealed class EditAbilities
{
    public bool CanResize { get; private init; }

    public bool CanChangeAllDay { get; private init; }

    /// <summary>Whether some record cannot end in the second pass of a repeated hour.</summary>
    public bool HasWallClockEnds { get; private set; }

    public static EditAbilities Of<T>(EventAccessor<T> accessor) =>
        new()
        {
            CanResize = accessor.HasRole(EventRole.End) || accessor.HasRole(EventRole.Duration),
            CanChangeAllDay = accessor.CanChangeAllDay,
        };

    /// <summary>Notes the form of one more record's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteEndOf<T>(T item, EventAccessor<T> accessor)
    {
        if (!HasWallClockEnds)
            HasWallClockEnds = accessor.GetEnd(item).Form == TimeForm.WallClock;
    }
}
