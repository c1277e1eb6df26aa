using CsCheck;

namespace Calendaring.Tests;

/// <summary>Free times and conflicts agree with a count of every five minutes.</summary>
public sealed class NaiveCountTests
{
    private static readonly Duration Tick = Duration.FromMinutes(5);

    private static readonly Gen<string> Zones = OneOf(
        "UTC",
        "Europe/Berlin",
        "Asia/Kathmandu",
        "America/Santiago",
        "Australia/Lord_Howe"
    );

    /// <summary>Around the clock changes of those zones.</summary>
    private static readonly Gen<LocalDate> FirstDays = OneOf<LocalDate>(
        new(2026, 3, 28),
        new(2026, 4, 4),
        new(2026, 9, 5),
        new(2026, 10, 3),
        new(2026, 10, 24)
    );

    private static readonly Gen<Place> Places = Gen.Select(
        Zones,
        Zones,
        FirstDays,
        Gen.Int,
        Place.Random
    );

    [Fact]
    public void The_free_times_are_the_steps_that_fit() =>
        Places.Holds(place =>
        {
            var options = new FreeTimeOptions { StepMinutes = place.Step };
            var free = place.Calendar.FreeTimes(place.First, place.Last, place.Minutes, options);

            Assert.Equal(
                place.Steps().Where(place.Fits),
                free.Select(time => time.Start.ToInstant())
            );
        });

    [Fact]
    public void A_record_has_a_conflict_just_where_it_does_not_fit() =>
        Places.Holds(
            place =>
            {
                foreach (var start in place.Moments().Where((_, index) => index % 7 == 0))
                {
                    var item = new Appointment(
                        -1,
                        start,
                        start + Duration.FromMinutes(place.Minutes)
                    );
                    var conflicts = place.Calendar.ConflictsOf(item, place.First, place.Last);
                    Assert.Equal(place.Fits(start), conflicts.Count == 0);
                }
            },
            count: 60
        );

    private sealed record Place(DateTimeZone Zone, DateTimeZone HoursZone, LocalDate First)
    {
        public LocalDate Last => First.PlusDays(1);

        public LocalTime Opens { get; init; }

        public LocalTime Closes { get; init; }

        public int Capacity { get; init; }

        public int Gap { get; init; }

        public int Step { get; init; }

        public int Minutes { get; init; }

        public Appointment[] Bookings { get; init; }

        public Appointment Closure { get; init; }

        public EventCalendar<Appointment> Calendar =>
            field ??= Appointment
                .Diary(Bookings)
                .InZone(Zone)
                .WithHours(OpeningHours.Weekly(EveryDay), zone: HoursZone.Id)
                .WithClosures(Appointment.Diary(Closure))
                .WithCapacity(Capacity)
                .WithGap(Gap);

        private IEnumerable<(DayOfWeek, LocalTime, LocalTime)> EveryDay =>
            Enum.GetValues<DayOfWeek>().Select(day => (day, Opens, Closes));

        public static Place Random(string zone, string hoursZone, LocalDate first, int seed)
        {
            var random = new Random(seed);
            var zones = DateTimeZoneProviders.Tzdb;
            var origin = first.AtStartOfDayInZone(zones[zone]).ToInstant();
            return new Place(zones[zone], zones[hoursZone], first)
            {
                Opens = LocalTime.Midnight.PlusMinutes(15 * random.Next(96)),
                Closes = LocalTime.Midnight.PlusMinutes(15 * random.Next(96)),
                Capacity = random.Next(1, 4),
                Gap = 5 * random.Next(3),
                Step = 5 * random.Next(1, 13),
                Minutes = 5 * random.Next(1, 40),
                Bookings = [.. Enumerable.Range(0, random.Next(30)).Select(Somewhere)],
                Closure = Somewhere(id: 0),
            };

            Appointment Somewhere(int id)
            {
                var start = origin + Tick * random.Next(-50, 650);
                return new Appointment(
                    id,
                    start,
                    start + Tick * random.Next(60),
                    Busy: random.Next(5) > 0
                );
            }
        }

        public IEnumerable<Instant> Moments() =>
            Between(
                Zone.AtStartOfDay(First).ToInstant(),
                Zone.AtStartOfDay(Last.PlusDays(1)).ToInstant()
            );

        public IEnumerable<Instant> Steps()
        {
            var origin = Instant.MinValue;
            foreach (var moment in Moments().Where(IsInHours))
            {
                var isNewDay = moment.InZone(Zone).Date != (moment - Tick).InZone(Zone).Date;
                if (isNewDay || !IsInHours(moment - Tick))
                    origin = moment;
                if ((moment - origin).TotalMinutes % Step == 0)
                    yield return moment;
            }
        }

        public bool Fits(Instant start) =>
            Between(start, start + Duration.FromMinutes(Minutes)).All(HasRoom);

        private static IEnumerable<Instant> Between(Instant start, Instant end)
        {
            for (var moment = start; moment < end; moment += Tick)
                yield return moment;
        }

        private bool IsInHours(Instant moment)
        {
            var time = moment.InZone(HoursZone).TimeOfDay;
            return Opens < Closes ? time >= Opens && time < Closes : time >= Opens || time < Closes;
        }

        private bool HasRoom(Instant moment)
        {
            var gap = Duration.FromMinutes(Gap);
            var isClosed = Closure.Start <= moment && moment < Closure.End;
            var taken = Bookings.Count(booking =>
                booking.Busy == true && booking.Start - gap <= moment && moment < booking.End + gap
            );
            return IsInHours(moment) && !isClosed && taken < Capacity;
        }
    }
}
