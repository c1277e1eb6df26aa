using Calendaring.Events;
using Calendaring.Events.Busy;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// Checks that a record which is about to be saved fits. A host loads <see cref="DaysToLoad"/>, and
/// then asks for the <see cref="Refusal"/>.
/// </summary>
internal sealed class FitCheck<T>
{
    /// <summary>
    /// A series is checked for so many days from today, or from a later occurrence.
    /// </summary>
    private const int SeriesDays = 366;

    private readonly T item;
    private readonly T[] alongside;
    private readonly DayRange days;

    /// <param name="records">Any calendar with the right settings.</param>
    /// <param name="placed">The occurrence that the person put in its place.</param>
    /// <param name="alongside">The other records that are saved with that one's.</param>
    public FitCheck(RecordSet<T> records, Occurrence<T> placed, params T[] alongside)
    {
        this.alongside = alongside;
        item = placed.Item;

        var firstDay = placed.Entry.Days.First;
        days = placed.IsRepeating
            ? SeriesRange(firstDay, today: Epoch.DayOf(records.Settings.Now.Date))
            : new DayRange(firstDay, firstDay);

        var reach = ConflictFinder.ReachOf(records.Alone(item).Touching(days).Append(placed), days);
        DaysToLoad = reach.WidenedBy(DayRange.ReachOf(records.Settings.Availability.GapMinutes));
    }

    /// <summary>Whether the record is not stored yet.</summary>
    public bool IsNew { get; init; }

    /// <summary>The days whose records could be in the way.</summary>
    public DayRange DaysToLoad { get; }

    /// <summary>Why it does not fit, in the calendar's language; null if it does.</summary>
    /// <param name="others">The records that touch <see cref="DaysToLoad"/>.</param>
    public string? Refusal(RecordSet<T> others)
    {
        if (ConflictFinder.Find(others, item, days, alongside, IsNew) is not [var conflict, ..])
            return null;
        if (!conflict.Occurrence.IsRepeating)
            return conflict.Text;

        var settings = others.Settings;
        var date = settings.Formats.DateWithYear(conflict.Occurrence.Entry.Days.First);
        return CalendarText.Fill(settings.Text.ConflictOnDate, date, conflict.Text);
    }

    /// <summary>
    /// What is past cannot be mended, so it counts only from the day that was edited.
    /// </summary>
    private static DayRange SeriesRange(int editedDay, int today)
    {
        var last = Math.Min(Math.Max(editedDay, today) + SeriesDays - 1, Epoch.MaxDay);
        var first = Math.Max(Math.Min(editedDay, today), last - Bounds.MaxDays + 1);
        return new DayRange(first, last);
    }
}
