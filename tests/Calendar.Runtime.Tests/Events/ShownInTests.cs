using CsCheck;

namespace Calendaring.Tests;

public class ShownInTests
{
    private const string Home = "Europe/Berlin";

    private static readonly string[] FarZones =
    [
        "Pacific/Kiritimati",
        "Pacific/Pago_Pago",
        "Asia/Kathmandu",
    ];

    private static readonly LocalDate Monday = new(2026, 3, 23);

    [Fact]
    public void A_wall_clock_time_is_read_at_home_whichever_setting_comes_first()
    {
        var calls = new[] { CallAt(Monday, hour: 20) }.ToCalendar();

        var homeFirst = calls.InZone(Home).ShownIn("Asia/Tokyo");
        var viewerFirst = calls.ShownIn("Asia/Tokyo").InZone(Home);

        Assert.Equal(["24 04:00"], Starts(homeFirst));
        Assert.Equal(["24 04:00"], Starts(viewerFirst));
    }

    [Fact]
    public void A_series_follows_the_clock_changes_at_home()
    {
        var weekly = CallAt(Monday, hour: 9) with { Rule = "FREQ=WEEKLY;COUNT=2" };

        var calendar = new[] { weekly }.ToCalendar().InZone(Home).ShownIn("Asia/Tokyo");

        Assert.Equal(["23 17:00", "30 16:00"], Starts(calendar));
    }

    [Fact]
    public void A_move_takes_the_viewers_time_and_stores_the_one_at_home()
    {
        var call = CallAt(Monday, hour: 9);
        var calendar = new[] { call }.ToCalendar().InZone(Home).ShownIn("Asia/Tokyo");

        var moved = calendar.Move(call, new LocalDateTime(2026, 3, 25, 3, 0));

        Assert.Equal(new LocalDateTime(2026, 3, 24, 19, 0), moved.Start);
    }

    [Fact]
    public void Every_viewer_gets_the_same_free_times_and_conflicts()
    {
        var zones = Gen.Int[0, FarZones.Length - 1].Select(index => FarZones[index]);
        var calls = Gen.Select(Gen.Int[0, 8], Gen.Int[0, 23], Gen.Int[0, 5])
            .Select(
                (day, hour, kind) => CallAt(Monday.PlusDays(day), hour) with { AllDay = kind == 0 }
            );

        Gen.Select(zones, calls.Array[1, 8])
            .Holds(
                sample =>
                {
                    var (zone, all) = sample;
                    var atHome = all.ToCalendar()
                        .InZone(Home)
                        .WithHours("Mo-Th 08:00-18:00; Fr-Su 00:00-24:00")
                        .WithClock(ClockAt("01-01 00:00"));
                    var away = atHome.ShownIn(zone);

                    Assert.Equal(FreeInMidweek(atHome), FreeInMidweek(away));
                    Assert.Equal(Reasons(atHome, all[0]), Reasons(away, all[0]));
                    Assert.Equal(Marks(atHome), Marks(away));
                },
                count: 60
            );
    }

    private static Chat CallAt(LocalDate date, int hour)
    {
        var start = date.At(new LocalTime(hour, 0));
        return new Chat(start, start.PlusMinutes(50));
    }

    private static IReadOnlyList<Occurrence<Chat>> All(EventCalendar<Chat> calendar) =>
        calendar.Between(Monday.PlusDays(-3), Monday.PlusDays(12));

    private static string[] Starts(EventCalendar<Chat> calendar) =>
        [.. All(calendar).Select(found => $"{found.Start.LocalDateTime:dd HH:mm}")];

    private static Instant[] FreeInMidweek(EventCalendar<Chat> calendar)
    {
        var week = new Interval(
            Instant.FromUtc(2026, 3, 23, 0, 0),
            Instant.FromUtc(2026, 3, 31, 0, 0)
        );
        var options = new FreeTimeOptions { StepMinutes = 50 };
        var times = calendar.FreeTimes(Monday.PlusDays(-3), Monday.PlusDays(12), 30, options);
        return [.. times.Select(time => time.Start.ToInstant()).Where(week.Contains)];
    }

    private static ConflictReason[] Reasons(EventCalendar<Chat> calendar, Chat call) =>
        [
            .. calendar
                .ConflictsOf(call, Monday.PlusDays(-3), Monday.PlusDays(12))
                .Select(found => found.Reason),
        ];

    private static string[] Marks(EventCalendar<Chat> calendar) =>
        [.. All(calendar).Select(found => $"{found.Id} {found.Conflict}").Order()];

    [CalendarEvent]
    public sealed record Chat([EventStart] LocalDateTime Start, [EventEnd] LocalDateTime End)
    {
        [EventRepeat]
        public string Rule { get; init; }

        [EventAllDay]
        public bool AllDay { get; init; }
    }
}
