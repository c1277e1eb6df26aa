using Calendaring;
using Microsoft.EntityFrameworkCore;

namespace Harvest;

/// <summary>
/// The calendar of loads: where they come from, how they are shown, and how changes are saved.
/// </summary>
public static partial class Schedule
{
    /// <summary>
    /// No event is longer, so the index on the start finds all that touch a page.
    /// </summary>
    public const int LongestDays = 7;

    private static readonly EditResult TooLong = EditResult.Refused(
        "Nothing can be booked for longer than a week."
    );

    private static readonly TimeGridOptions Cascade = new()
    {
        Overlap = CardOverlap.Cascade,
        FitHours = true,
        HourHeight = 72,
    };

    private static readonly TimeGridOptions ByPress = Cascade with
    {
        Columns = TimeGridColumns.BySlot,
    };

    private static readonly TimeGridOptions Fitted = new() { FitHours = true };

    private static readonly MonthOptions WithTotals = new()
    {
        MaxRows = 3,
        ShowWeekNumbers = true,
        ShowTotals = true,
    };

    private static readonly TimelineOptions WorkingHours = new() { FirstHour = 5, LastHour = 20 };

    private static readonly KpiOptions DailyTons = new()
    {
        Form = KpiForm.Fill,
        Aggregate = KpiAggregate.Sum,
        Thresholds = new KpiThresholds(Warning: 45, Danger: 38),
    };

    public static CalendarSetup<Load> Setup { get; } =
        new()
        {
            Source = LoadAsync,
            Calendar = (loads, _) => loads.ToCalendar().Localized(),
            Save = SaveAsync,
            Update = SaveAsync,
            Create = CreateAsync,
            Delete = DeleteAsync,
            Live = true,
            TracksSelectedDay = true,
            Views =
            {
                { "week", loads => loads.Week(loads.Today, Cascade) },
                { "presses", loads => loads.TimeGrid(loads.Today, days: 2, ByPress) },
                { "day", loads => loads.Day(loads.Today, Fitted) },
                { "month", loads => loads.Month(WithTotals) },
                { "fortnight", Fortnight },
                { "quarter", Quarter },
                { "timeline", loads => loads.Timeline(loads.Today, days: 1, WorkingHours) },
                { "agenda", loads => loads.Agenda(loads.Today, loads.Today.PlusDays(6)) },
                { "tonnage", loads => loads.KpiMonth(DailyTons) },
                { "season", Season },
                { "barrels", loads => loads.Month(), Barrels },
            },
        };

    private static DaysView<Load> Fortnight(EventCalendar<Load> loads) =>
        loads.Days(loads.Today, days: 14, options: new DayGridOptions { MaxRows = 8 });

    private static MonthsView<Load> Quarter(EventCalendar<Load> loads)
    {
        var options = new MonthOptions
        {
            MaxRows = 2,
            ShowAdjacentMonths = false,
            ShowTotals = true,
        };
        return loads.Months(loads.Today.Year, loads.Today.Month, count: 3, options: options);
    }

    private static HeatmapView<Load> Season(EventCalendar<Load> loads) =>
        loads.Heatmap(loads.Today.PlusMonths(-9), loads.Today.PlusMonths(2));

    [CompiledTemplate("Templates/barrels.sbnhtml")]
    private static partial string Barrels(MonthView<Load> view);

    private static async Task<IEnumerable<Load>> LoadAsync(CalendarRequest request)
    {
        var db = request.Service<HarvestDb>();
        return await db
            .Loads.AsNoTracking()
            .Touching(request.First, request.Last, LongestDays)
            .ToListAsync(request.Aborted);
    }

    private static async Task<EditResult> SaveAsync(CalendarEdit<Load> edit)
    {
        if (IsTooLong(edit.Changed) || edit.Added.Any(IsTooLong))
            return TooLong;

        #region Save
        var db = edit.Service<HarvestDb>();

        // The row is written only if it still has the version that was read.
        var row = db.Entry(edit.Original);
        row.State = EntityState.Unchanged;
        row.CurrentValues.SetValues(edit.Changed with { Version = edit.Original.Version + 1 });

        // Splitting a series adds records. ToObject copies one without its related rows.
        foreach (var added in edit.Added)
            db.Add(db.Entry(added with { Id = 0 }).CurrentValues.ToObject());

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

    private static async Task<EditResult> CreateAsync(CalendarRecord<Load> record)
    {
        if (IsTooLong(record.Item))
            return TooLong;

        var db = record.Service<HarvestDb>();
        db.Add(record.Item);
        await db.SaveChangesAsync(record.Aborted);
        return EditResult.Saved;
    }

    private static async Task<EditResult> DeleteAsync(CalendarRecord<Load> record)
    {
        var read = record.Item;
        var deleted = await record
            .Service<HarvestDb>()
            .Loads.Where(load => load.Id == read.Id && load.Version == read.Version)
            .ExecuteDeleteAsync(record.Aborted);
        return deleted == 1 ? EditResult.Saved : EditResult.Conflict;
    }

    private static bool IsTooLong(Load load) =>
        load.End - load.Start > TimeSpan.FromDays(LongestDays);
}
