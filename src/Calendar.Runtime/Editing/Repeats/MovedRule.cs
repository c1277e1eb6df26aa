using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Repeats;

/// <summary>A rule after a move, with its end still unchanged.</summary>
/// <param name="Rule">Null for a series of added dates alone.</param>
/// <param name="Shift">How far the dragged occurrence went on the series' wall clock.</param>
/// <param name="Pairs">Null if every step goes exactly that far.</param>
internal sealed record MovedRule(RuleParts? Rule, long Shift, PairedDays? Pairs = null)
{
    /// <summary>
    /// Where a step of the old rule goes, or the series' start. A time that is no step is shifted
    /// plainly.
    /// </summary>
    public long MoveStep(long wall) =>
        wall + Shift + (Pairs?.DriftAt(Epoch.DayOf(wall)) ?? 0) * TimeSpan.TicksPerDay;

    /// <summary>Whether a time that is no step of the old rule would be one of the new.</summary>
    public bool BecomesStep(long wall) => Pairs?.BecomesStep(Epoch.DayOf(wall)) ?? false;
}
