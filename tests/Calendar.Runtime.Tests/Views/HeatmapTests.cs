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
    public void Zero_negative_and_missing_are_told_apart()
    {
        var view = Daily(5, 0, -5, null).Heatmap(June(1), June(5));
        Assert.Equal(
            [
                "matched hascount level-4",
                "matched zero",
                "matched negative level-4",
                "matched missing",
                "missing",
            ],
            view.Days.Select(day => Join(day.Classes.Split(' ').Where(IsAboutValue)))
        );

        static bool IsAboutValue(string name) =>
            name is not ("day" or "past" or "today") && !name.StartsWith('c');
    }

    [Theory]
    [InlineData(HeatmapScale.Linear, "1 1 2 2 3 3 4 4 4")]
    [InlineData(HeatmapScale.Quantile, "1 1 2 2 3 3 4 4 4")]
    public void One_outlier_does_not_wash_out_the_rest(HeatmapScale scale, string expected)
    {
        var view = Daily(1, 2, 3, 4, 5, 6, 7, 8, 1_000_000).Heatmap(new() { Scale = scale });
        Assert.Equal(expected, Join(view.Days.Select(day => day.Level)));
    }

    [Fact]
    public void Busy_days_stand_out_where_most_days_are_alike()
    {
        var view = Daily(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 9).Heatmap(June(1), June(13));
        Assert.Equal("1 1 1 1 1 1 1 1 1 1 2 3 4", Join(view.Days.Select(day => day.Level)));
    }

    [Fact]
    public void Given_thresholds_start_levels()
    {
        var view = Daily(4, 5, 9, 10).Heatmap(new() { Thresholds = [5, 10] });
        Assert.Equal("1 2 2 3", Join(view.Days.Select(day => day.Level)));
    }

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
    public void Cells_stay_inside_the_picture_and_apart()
    {
        const double Rounding = 0.02;
        var cases = Gen.Select(
            Gen.Enum<HeatmapMode>(),
            Gen.Int[0, 400],
            Gen.Int[0, 450],
            Gen.Int[0, 15],
            OneOf("en-US", "he-IL")
        );
        cases.Holds(
            given =>
            {
                var (mode, offset, length, leftMargin, culture) = given;
                var first = June(1).PlusDays(offset);
                var margins = new Margins { Left = leftMargin, Top = 3 };
                var options = new HeatmapOptions { Mode = mode, MonthMargins = margins };
                var view = None.InCulture(culture).Heatmap(first, first.PlusDays(length), options);

                var boxes = view.Days.Select(day => day.Box).ToList();
                Assert.DoesNotContain(boxes, box => box.X < 0);
                Assert.DoesNotContain(boxes, box =>
                    box.X + box.Width > view.Picture.Width + Rounding
                );
                Assert.DoesNotContain(boxes, box => box.Y + box.Height > view.Picture.Height);

                // Each box overlaps only itself.
                Assert.DoesNotContain(boxes, box => boxes.Count(other => Overlap(box, other)) != 1);
            },
            count: 40
        );
    }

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
    )
    {
        var calendar = Repeating.Of(new Lesson(At("06-01 08:00"), rule));
        var view = calendar.WithClock(ClockAt("06-09 08:00")).Heatmap();
        Assert.Equal(last, Iso(view.LastDate));
    }

    [Fact]
    public void A_stray_date_of_year_one_gets_advice()
    {
        var calendar = Of(new Stay("", new LocalDate(1, 1, 1)), new Stay("", June(1)));
        var fault = Assert.Throws<CalendarLimitException>(() => calendar.Heatmap());
        Assert.Contains("Give it a first and a last date", fault.Message);
    }

    private static EventCalendar<Moment> Daily(params int?[] amounts)
    {
        var firstNoon = Utc("06-01 12:00");
        var moments = amounts.Select(
            (amount, day) => new Moment(firstNoon + Duration.FromDays(day), Amount: amount)
        );
        return Of([.. moments]);
    }

    private static bool Overlap(PixelBox a, PixelBox b) =>
        a.X < b.X + b.Width && b.X < a.X + a.Width && a.Y < b.Y + b.Height && b.Y < a.Y + a.Height;
}
