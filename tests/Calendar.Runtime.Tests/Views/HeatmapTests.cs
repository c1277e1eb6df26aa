using CsCheck;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class HeatmapTests
{
    private static readonly EventCalendar<Moment> TwoYears = Of(
        new(Utc("2027-02-01 00:00")),
        new Moment(Utc("06-09 00:00"))
    );

    [Fact]
    public void A_record_counts_on_its_day_in_the_calendars_zone()
    {
        var day = Of(new Moment(Utc("06-09 20:00"), Utc("06-12 00:00"), 4))
            .InZone("Asia/Tokyo")
            .Heatmap(June(1), June(30))
            .Days.Single(day => day.Matched);
        Assert.Equal((June(10), 4, 1), (day.Date, day.Quantity, day.Events.Count));
    }

    [Fact]
    public void Zero_negative_and_missing_are_told_apart() =>
        Assert.Equal(
            [
                "matched hascount level-4",
                "matched zero",
                "matched negative level-4",
                "matched missing",
                "missing",
            ],
            Daily(5, 0, -5, null)
                .Heatmap(June(1), June(5))
                .Days.Select(day =>
                    Join(
                        day.Classes.Split(' ')
                            .Where(name =>
                                name is not ("day" or "past" or "today") && !name.StartsWith('c')
                            )
                    )
                )
        );

    [Theory]
    [InlineData(HeatmapScale.Linear, "1 1 2 2 3 3 4 4 4")]
    [InlineData(HeatmapScale.Quantile, "1 1 2 2 3 3 4 4 4")]
    public void One_outlier_does_not_wash_out_the_rest(HeatmapScale scale, string expected) =>
        Assert.Equal(
            expected,
            Join(
                Daily(1, 2, 3, 4, 5, 6, 7, 8, 1_000_000)
                    .Heatmap(new() { Scale = scale })
                    .Days.Select(day => day.Level)
            )
        );

    [Fact]
    public void Given_thresholds_start_levels() =>
        Assert.Equal(
            "1 2 2 3",
            Join(
                Daily(4, 5, 9, 10)
                    .Heatmap(new() { Thresholds = [5, 10] })
                    .Days.Select(day => day.Level)
            )
        );

    [Theory]
    [InlineData(HeatmapMode.Strip, "2026-06-09 2027-02-01", "2 Feb – 27 Sep 2027")]
    [InlineData(HeatmapMode.Week, "2026-06-09 2026-06-15", "16 Jun – 22 Jun 2026")]
    [InlineData(HeatmapMode.Month, "2026-06-01 2026-06-30", "July 2026")]
    [InlineData(HeatmapMode.Years, "2026-01-01 2027-12-31", "2028 – 2029")]
    public void With_no_range_it_starts_from_the_earliest_record(
        HeatmapMode mode,
        string range,
        string next
    )
    {
        var view = TwoYears.Heatmap(new() { Mode = mode });
        Assert.Equal(
            (range, next),
            ($"{Iso(view.FirstDate)} {Iso(view.LastDate)}", view.Next().Title)
        );
    }

    [Theory]
    [InlineData(false, 300)]
    [InlineData(true, 600)]
    public void Years_share_the_height_or_grow_by_it_and_keep_a_least_width(
        bool grow,
        double height
    )
    {
        var view = TwoYears.Heatmap(
            new()
            {
                Mode = HeatmapMode.Years,
                Width = 100,
                Height = 300,
                GrowByYear = grow,
                ShowMonthLabels = false,
            }
        );
        Assert.Equal(
            (600, height, "main year year"),
            (view.Picture.Width, view.Picture.Height, Join(view.Labels.Select(label => label.Kind)))
        );
    }

    [Fact]
    public void Cells_stay_inside_the_picture_and_apart() =>
        Gen.Select(
                Gen.Enum<HeatmapMode>(),
                Gen.Int[0, 400],
                Gen.Int[0, 450],
                Gen.Int[0, 15],
                OneOf("en-US", "he-IL")
            )
            .Holds(
                given =>
                {
                    var first = June(1).PlusDays(given.Item2);
                    var view = None.InCulture(given.Item5)
                        .Heatmap(
                            first,
                            first.PlusDays(given.Item3),
                            new()
                            {
                                Mode = given.Item1,
                                MonthMargins = new() { Left = given.Item4, Top = 3 },
                            }
                        );
                    var boxes = view.Days.Select(day => day.Box).ToList();
                    Assert.DoesNotContain(boxes, a =>
                        a.X < 0
                        || a.X + a.Width > view.Picture.Width + 0.02
                        || a.Y + a.Height > view.Picture.Height
                        || boxes.Count(b =>
                            a.X < b.X + b.Width
                            && b.X < a.X + a.Width
                            && a.Y < b.Y + b.Height
                            && b.Y < a.Y + a.Height
                        ) != 1
                    );
                },
                count: 40
            );

    [Fact]
    public void It_takes_memory_for_its_days_and_not_for_its_records()
    {
        var calendar = Enumerable
            .Range(0, 200_000)
            .Select(i => new Moment(Utc("01-01 00:00") + Duration.FromMinutes(2 * i), Amount: 1))
            .ToCalendar();
        calendar.Heatmap();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(200_000, calendar.Heatmap().Days.Sum(day => day.Quantity));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000);
    }

    [Theory]
    [InlineData("FREQ=WEEKLY;COUNT=3", "2026-06-15")]
    [InlineData("FREQ=DAILY", "2027-06-09")]
    public void With_no_range_it_follows_a_series_for_up_to_a_year_past_today(
        string rule,
        string last
    ) =>
        Assert.Equal(
            last,
            $"{new[] { new Lesson(At("06-01 08:00"), rule) }.ToCalendar().WithClock(ClockAt("06-09 08:00")).Heatmap().LastDate:uuuu-MM-dd}"
        );

    [Fact]
    public void A_stray_date_of_year_one_gets_advice() =>
        Assert.Contains(
            "Give it a first and a last date",
            Assert
                .Throws<CalendarLimitException>(() =>
                    Of(new("", new(1, 1, 1)), new Stay("", June(1))).Heatmap()
                )
                .Message
        );

    private static EventCalendar<Moment> Daily(params int?[] amounts) =>
        Of([
            .. amounts.Select(
                (amount, i) => new Moment(Utc("06-01 12:00") + Duration.FromDays(i), Amount: amount)
            ),
        ]);
}
