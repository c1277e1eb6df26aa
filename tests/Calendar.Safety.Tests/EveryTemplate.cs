namespace Calendaring.Tests;

/// <summary>Each built-in template, with a view that takes it down its main branches.</summary>
internal static class EveryTemplate
{
    public static Dictionary<
        string,
        (
            string Template,
            Func<EventCalendar<Note>, string, CalendarView> View,
            Func<CalendarView, string> Render
        )
    > ByName { get; } =
        new()
        {
            ["month"] = Of(
                BuiltInTemplate.Month,
                (notes, text) =>
                    notes.Month(
                        2026,
                        6,
                        new()
                        {
                            MaxRows = 3,
                            ShowTotals = true,
                            ShowWeekNumbers = true,
                            DaysOfTheWeek = [.. Enumerable.Repeat(text, 7)],
                        }
                    ),
                view => view.ToHtml()
            ),
            ["months"] = Of(
                BuiltInTemplate.Months,
                (notes, _) => notes.Months(2026, 6, 2),
                view => view.ToHtml()
            ),
            ["days"] = Of(
                BuiltInTemplate.Days,
                (notes, _) => notes.Days(June(8), 10),
                view => view.ToHtml()
            ),
            ["week"] = Of(
                BuiltInTemplate.TimeGrid,
                (notes, _) =>
                    notes.Week(
                        June(9),
                        new()
                        {
                            FirstHour = 7,
                            LastHour = 20,
                            HiddenDays = [DayOfWeek.Friday],
                        }
                    ),
                view => view.ToHtml()
            ),
            ["slots"] = Of(
                BuiltInTemplate.TimeGrid,
                (notes, _) =>
                    notes.Day(
                        June(9),
                        new() { Columns = TimeGridColumns.BySlot, Overlap = CardOverlap.Cascade }
                    ),
                view => view.ToHtml()
            ),
            ["week.svg"] = Of(
                BuiltInTemplate.TimeGridSvg,
                (notes, _) =>
                    notes.Week(
                        June(9),
                        new()
                        {
                            FirstHour = 7,
                            LastHour = 20,
                            Columns = TimeGridColumns.BySlot,
                        }
                    ),
                view => view.ToSvg()
            ),
            ["kpi"] = Of(
                BuiltInTemplate.Kpi,
                (notes, _) => notes.KpiMonth(2026, 6),
                view => view.ToHtml()
            ),
            ["kpi-fill"] = Of(
                BuiltInTemplate.Kpi,
                (notes, _) =>
                    notes.KpiMonth(2026, 6, new() { Form = KpiForm.Fill, Thresholds = new(2, 1) }),
                view => view.ToHtml()
            ),
            ["heatmap"] = Of(
                BuiltInTemplate.Heatmap,
                (notes, text) => notes.Heatmap(June(1), June(30), new() { Meta = text }),
                view => view.ToHtml()
            ),
            ["heatmap.svg"] = Of(
                BuiltInTemplate.HeatmapSvg,
                (notes, text) => notes.Heatmap(June(1), June(30), new() { Meta = text }),
                view => view.ToSvg()
            ),
            ["agenda"] = Of(
                BuiltInTemplate.Agenda,
                (notes, _) => notes.Agenda(June(8), June(12), new() { ShowEmptyDays = true }),
                view => view.ToHtml()
            ),
            ["email"] = Of(
                BuiltInTemplate.AgendaEmail,
                (notes, _) => notes.Agenda(June(8), June(12)),
                view => view.ToEmailHtml()
            ),
            ["timeline"] = Of(
                BuiltInTemplate.Timeline,
                (notes, _) => notes.Timeline(June(9), 2),
                view => view.ToHtml()
            ),
            ["legend"] = Of(
                "builtin:legend.sbnhtml",
                (notes, _) => notes.Month(2026, 6),
                view => view.ToLegendHtml()
            ),
            ["booking"] = Of(BuiltInTemplate.Booking, Booking, view => view.ToHtml()),
            ["picker"] = Of(
                BuiltInTemplate.RepeatPicker,
                (notes, text) => RepeatPicker(notes.Month().Text, text),
                view => view.ToHtml()
            ),
        };

    public static TheoryData<string> Names => [.. ByName.Keys];

    private static BookingView Booking(EventCalendar<Note> notes, string text) =>
        notes.Booking(
            minutes: 30,
            June(11),
            new()
            {
                Times = new() { StepMinutes = 720 },
                ShowSlots = true,
                Action = "/?" + text,
                Error = text,
                HiddenFields = new Dictionary<string, string> { [text] = text },
            }
        );

    private static RepeatPickerView RepeatPicker(CalendarText words, string text) =>
        RepeatChoice
            .Create(June(1), pattern: RepeatPattern.Weekly)
            .Toggle(June(9))
            .ToCalendar()
            .WithText(words)
            .WithClock(ClockAt("06-09 10:00"))
            .RepeatPicker(
                new()
                {
                    Action = "/?" + text,
                    Error = text,
                    HiddenFields = new Dictionary<string, string> { [text] = text },
                }
            );

    private static (
        string,
        Func<EventCalendar<Note>, string, CalendarView>,
        Func<CalendarView, string>
    ) Of<TView>(
        string template,
        Func<EventCalendar<Note>, string, TView> view,
        Func<TView, string> render
    )
        where TView : CalendarView => (template, view, made => render((TView)made));
}
