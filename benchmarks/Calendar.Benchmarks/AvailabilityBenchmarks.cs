namespace Calendaring.Benchmarks;

/// <summary>
/// A month of free times beside that month's markup, each from a list of records.
/// </summary>
public class AvailabilityBenchmarks
{
    private const int BookingsPerSlot = 400;

    private Booking[] bookings = [];

    [Params(50, 500)]
    public int Slots { get; set; }

    [GlobalSetup]
    public void Setup() =>
        bookings = [
            .. Meeting
                .Spread(Slots * BookingsPerSlot)
                .Select(meeting => new Booking(
                    meeting.Id,
                    meeting.Text,
                    meeting.Start,
                    End: meeting.Start.AddMinutes(30),
                    Room: $"Room {meeting.Id % Slots}"
                )),
        ];

    [Benchmark(Baseline = true)]
    public string MonthToHtml() =>
        bookings.ToCalendar().InZone("Europe/Berlin").Month(2026, 3).ToHtml();

    [Benchmark]
    public object FreeTimes() =>
        bookings
            .ToCalendar()
            .InZone("Europe/Berlin")
            .WithClock(new NewYearsClock())
            .WithHours("08:00-22:00")
            .FreeTimes(new LocalDate(2026, 3, 1), new LocalDate(2026, 3, 31), minutes: 30);

    [CalendarEvent]
    internal sealed record Booking(
        [EventId] int Id,
        [EventTitle] string Text,
        [EventStart] DateTime Start,
        [EventEnd] DateTime End,
        [EventSlot] string Room
    );

    private sealed class NewYearsClock : IClock
    {
        public Instant GetCurrentInstant() => Instant.FromUtc(2026, 1, 1, 0, 0);
    }
}
