namespace Calendaring.Tests;

public class CalendarLimitTests
{
    private static readonly EventCalendar<Note> One = new[] { Note.Hour }.ToCalendar();

    private static readonly Dictionary<string, (Action Work, string Limit)> Cases = new()
    {
        ["a year"] = (() => One.Month(9999, 12), "9998"),
        ["a run of days"] = (() => One.Days(June(1), Past(3_660)), "3,660"),
        ["a time grid"] = (() => One.TimeGrid(June(1), Past(3_660)), "3,660"),
        ["a timeline"] = (() => One.Timeline(June(1), Past(3_660)), "3,660"),
        ["an agenda"] = (() => One.Agenda(June(1), new LocalDate(9000, 1, 1)), "3,660"),
        ["a heat map"] = (() => One.Heatmap(June(1), new LocalDate(9000, 1, 1)), "36,600"),
        ["months"] = (() => One.Months(2026, 1, Past(120)), "120"),
        ["slots"] = (
            () =>
                Many(1_000, i => Note.Hour with { Slot = $"Slot {i}" })
                    .TimeGrid(June(1), 3_000, new() { Columns = TimeGridColumns.BySlot }),
            "100,000"
        ),
        ["one busy series"] = (
            () => Many(1, _ => Note.Hour with { Repeat = "FREQ=SECONDLY" }).Month(2026, 7),
            "1,000,000"
        ),
        ["many series"] = (
            () => Many(2_000, _ => Note.Hour with { Repeat = "FREQ=HOURLY" }).Month(2026, 7),
            "1,000,000"
        ),
        ["a busy series in a heat map"] = (
            () =>
                Many(1, _ => Note.Hour with { Repeat = "FREQ=SECONDLY" })
                    .Heatmap(June(1), June(1).PlusYears(90)),
            "1,000,000"
        ),
        ["long events"] = (
            () =>
                Many(10_000, _ => Note.Hour with { End = At("2040-01-01 00:00") })
                    .Days(June(1), 3_660),
            "5,000,000"
        ),
        ["a rule"] = (
            () => RepeatRule.Parse("FREQ=DAILY;BYHOUR=" + new string('1', 10_000_000)),
            "10,000"
        ),
        ["a repeat choice"] = (
            () => RepeatChoice.Create(June(1), new LocalDate(9000, 1, 1), RepeatPattern.Daily),
            "36,600"
        ),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Fact]
    public void These_tests_run_with_the_heap_capped_at_512_MB() =>
        Assert.Equal(512 << 20, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_refusal_names_the_limit(string name)
    {
        var fault = Record.Exception(Cases[name].Work);
        Assert.True(
            fault is CalendarLimitException or ArgumentException or FormatException,
            fault?.ToString()
        );
        Assert.Contains(Cases[name].Limit, fault.Message);
    }

    [Fact]
    public void A_view_just_inside_the_occurrence_limit_fits() =>
        Assert.Equal(
            1_000_000,
            Many(1, _ =>
                    new(At("06-01 00:00"), At("06-01 00:00"))
                    {
                        Repeat = "FREQ=SECONDLY;COUNT=1000000",
                    }
                )
                .Month(2026, 6, new() { MaxRows = 3 })
                .Days.Sum(day => day.Count)
        );

    /// <summary>A constant would fail the build.</summary>
    private static int Past(int limit) => limit + 1;

    private static EventCalendar<Note> Many(int count, Func<int, Note> make) =>
        Enumerable.Range(0, count).Select(make).ToCalendar();
}
