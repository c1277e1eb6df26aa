using NodaTime.Text;

namespace Calendaring.Events.Busy;

/// <summary>Names a free time in an address or a form: "2026-06-09T08:00:00Z Room A".</summary>
/// <param name="Start">Its start.</param>
/// <param name="Slot">The name of its slot; null for any.</param>
internal readonly record struct FreeTimeKey(Instant Start, string? Slot)
{
    /// <summary>Null if the text is no key, or names a year that views do not cover.</summary>
    public static FreeTimeKey? Parse(string text)
    {
        var parts = text.Split(' ', count: 2);
        var start = InstantPattern.General.Parse(parts[0]);
        if (!start.Success || start.Value.InUtc().Year is < 2 or > 9998)
            return null;

        return new FreeTimeKey(start.Value, parts.ElementAtOrDefault(1));
    }

    public bool Matches(FreeTime time) =>
        time.UtcStart == Start.ToUnixTimeTicks() && (Slot is null || time.Slot == Slot);

    public override string ToString()
    {
        var start = InstantPattern.General.Format(Start);
        return Slot is null ? start : $"{start} {Slot}";
    }
}
