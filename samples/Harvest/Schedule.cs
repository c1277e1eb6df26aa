using Calendaring;
using Microsoft.EntityFrameworkCore;

namespace Harvest;

/// <summary>
/// The calendar of loads: where they come from, how they are shown, and how an edit is saved.
/// </summary>
public static partial class Schedule
{
    /// <summary>
    /// No event is longer, so the index on the start finds all that touch a page.
    /// </summary>
    public const int LongestDays = 7;

    private static readonly TimeGridOptions Cascade = new()
    {
        Overlap = CardOverlap.Cascade,
        FitHours = true,
        HourHeight = 72,
    };

    public static CalendarSetup<Load> Setup { get; } =
        new()
        {
            Source = LoadAsync,
            Calendar = (loads, _) => loads.ToCalendar().Localized(),
            Save = SaveAsync,
            TracksSelectedDay = true,
            Views =
            {
                { "week", loads => loads.Week(loads.Today, Cascade) },
                {
                    "presses",
                    loads =>
                        loads.TimeGrid(
                            loads.Today,
                            2,
                            Cascade with
                            {
                                Columns = TimeGridColumns.BySlot,
                            }
                        )
                },
                { "day", loads => loads.Day(loads.Today, new() { FitHours = true }) },
                {
                    "month",
                    loads =>
                        loads.Month(
                            new()
                            {
                                MaxRows = 3,
                                ShowWeekNumbers = true,
                                ShowTotals = true,
                            }
                        )
                },
                {
                    "fortnight",
                    loads => loads.Days(loads.Today, 14, options: new() { MaxRows = 8 })
                },
                {
                    "quarter",
                    loads =>
                        loads.Months(
                            loads.Today.Year,
                            loads.Today.Month,
                            3,
                            options: new() { MaxRows = 1, ShowAdjacentMonths = false }
                        )
                },
                {
                    "timeline",
                    loads => loads.Timeline(loads.Today, 1, new() { FirstHour = 5, LastHour = 20 })
                },
                { "agenda", loads => loads.Agenda(loads.Today, loads.Today.PlusDays(6)) },
                {
                    "tonnage",
                    loads =>
                        loads.KpiMonth(
                            new()
                            {
                                Form = KpiForm.Fill,
                                Aggregate = KpiAggregate.Sum,
                                Thresholds = new(Warning: 45, Danger: 38),
                            }
                        )
                },
                {
                    "season",
                    loads => loads.Heatmap(loads.Today.PlusMonths(-9), loads.Today.PlusMonths(2))
                },
                { "barrels", loads => loads.Month(), Barrels },
            },
        };

    private static async Task<IEnumerable<Load>> LoadAsync(CalendarRequest request) =>
        await request
            .Service<HarvestDb>()
            .Loads.AsNoTracking()
            .Touching(request.First, request.Last, LongestDays)
            .ToListAsync(request.Aborted);

    [CompiledTemplate("Templates/barrels.sbnhtml")]
    private static partial string Barrels(MonthView<Load> view);

    private static async Task<EditResult> SaveAsync(CalendarEdit<Load> edit)
    {
        if (
            edit
                .Added.Append(edit.Changed)
                .Any(load => load.End - load.Start > TimeSpan.FromDays(LongestDays))
        )
            return EditResult.Refused("Nothing can be booked for longer than a week.");

        #region Save
        var db = edit.Service<HarvestDb>();
        db.Update(edit.Changed).Property(load => load.Version).CurrentValue =
            edit.Original.Version + 1;
        db.AddRange(edit.Added.Select(load => load with { Id = 0 }));
        try
        {
            await db.SaveChangesAsync(edit.Aborted);
            return EditResult.Saved;
        }
        catch (DbUpdateConcurrencyException)
        {
            return EditResult.Conflict;
        }
        #endregion
    }
}
