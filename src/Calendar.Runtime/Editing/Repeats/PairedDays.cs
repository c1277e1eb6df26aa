namespace Calendaring.Editing.Repeats;

/// <summary>
/// The days of an old rule, each with the day of the new rule that takes its place. The second
/// Tuesday and the third Wednesday are not always as far apart, so a pair may drift from the shift.
/// </summary>
internal sealed class PairedDays
{
    /// <summary>Each weekday wanders by six days, and months differ by three.</summary>
    public const int MaxDrift = 15;

    private readonly List<int> oldDays;
    private readonly List<int> newDays;
    private readonly int shift;

    private PairedDays(List<int> oldDays, List<int> newDays, int shift)
    {
        this.oldDays = oldDays;
        this.newDays = newDays;
        this.shift = shift;
    }

    /// <summary>
    /// Pairs two rising lists in order. Null if they come apart, as they do when one rule is more
    /// frequent than the other.
    /// </summary>
    public static PairedDays? Of(List<int> oldDays, List<int> newDays, int shift)
    {
        if (newDays.Count < oldDays.Count)
            return null;

        var stayTogether = oldDays
            .Zip(newDays, (oldDay, newDay) => newDay - oldDay - shift)
            .All(drift => Math.Abs(drift) <= MaxDrift);
        return stayTogether ? new PairedDays(oldDays, newDays, shift) : null;
    }

    /// <summary>How many days further than the shift a day goes; 0 if it is no step.</summary>
    public int DriftAt(int oldDay)
    {
        var index = oldDays.BinarySearch(oldDay);
        return index < 0 ? 0 : newDays[index] - oldDay - shift;
    }

    public bool BecomesStep(int oldDay) =>
        oldDays.BinarySearch(oldDay) < 0 && newDays.BinarySearch(oldDay + shift) >= 0;
}
