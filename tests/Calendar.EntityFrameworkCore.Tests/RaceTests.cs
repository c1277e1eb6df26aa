using static Calendaring.Tests.Clinic;

namespace Calendaring.Tests;

public sealed class RaceTests
{
    private const int Days = 20;
    private const int FirstDay = 2;
    private const int PostsOfEachKind = 5;
    private const int VisitsPerDay = 3;
    private const int OpeningHour = 8;
    private const int FirstSeededHour = 13;

    private static DbCalendarSetup<Clinic, Visit> Setup() =>
        new()
        {
            Calendar = CalendarOf,
            Editable = true,
            RefuseConflicts = true,
        };

    /// <summary>On each day, five bookings and five drags want the first hour of two rooms.</summary>
    [Theory, Engines]
    public async Task Of_200_racing_bookings_and_drags_on_two_instances_just_those_that_fit_are_stored(
        Engine engine
    )
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed([.. Enumerable.Range(FirstDay, Days).SelectMany(SeededOn)]);
        var seeded = site.Stored<Visit>();
        Desk[] desks = [await site.Start(Setup()), await site.Start(Setup())];

        var winners = new List<string>();
        for (var day = FirstDay; day < FirstDay + Days; day++)
        {
            var entrants = await EntrantsOn(day, desks[0], seeded);
            var answers = await Task.WhenAll(
                entrants.Select((entrant, i) => desks[i % 2].Send(entrant.Post))
            );

            Assert.All(answers, answer =>
                Assert.True(
                    answer.IsAccepted || answer.Status is Conflict or UnprocessableContent,
                    $"{answer}"
                )
            );
            winners.AddRange(
                entrants.Where((_, i) => answers[i].IsAccepted).Select(entrant => entrant.Patient)
            );
        }

        var stored = site.Stored<Visit>();
        var atOpening = stored.FindAll(visit => visit.Start.Hour == OpeningHour);
        Assert.Equal(winners.Order(), atOpening.Select(visit => visit.Patient).Order());
        Assert.Equal(2 * Days, atOpening.Count);
        Assert.Distinct(atOpening.Select(visit => (visit.Start, visit.RoomId)));
        Assert.Equal(
            seeded.Where(visit => !winners.Contains(visit.Patient)).Select(Describe).Order(),
            stored.Except(atOpening).Select(Describe).Order()
        );
    }

    [Theory, Engines]
    public async Task A_form_sent_to_two_instances_at_once_makes_one_record(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed();
        DbCalendarSetup<Clinic, Visit> Lenient() =>
            new() { Calendar = CalendarOf, Editable = true };
        Desk[] desks = [await site.Start(Lenient()), await site.Start(Lenient())];
        Post[] forms = [await desks[0].New("06-09 10:00"), await desks[0].Booking(day: 10)];

        foreach (var form in forms.Select(form => form.With("item.Patient", "Silva")))
        {
            var answers = await Task.WhenAll(desks.Concat(desks).Select(desk => desk.Send(form)));
            Assert.Single(answers, answer => answer.IsAccepted);
        }

        Assert.Equal([9, 10], site.Stored<Visit>().Select(visit => visit.Start.Day).Order());
    }

    private static IEnumerable<Visit> SeededOn(int day) =>
        Enumerable
            .Range(FirstSeededHour, VisitsPerDay)
            .Select(hour => VisitAt($"06-{day:00} {hour}:00", $"Seeded {day} {hour}"));

    /// <summary>Some drags are of the same visit. Each day has another order.</summary>
    private static async Task<List<Entrant>> EntrantsOn(int day, Desk desk, List<Visit> seeded)
    {
        var visits = seeded.FindAll(visit => visit.Start.Day == day);
        var page = await desk.Day(day);
        var booking = await desk.Booking(day);
        var entrants = new List<Entrant>();
        for (var i = 0; i < PostsOfEachKind; i++)
        {
            var visit = visits[i % VisitsPerDay];
            var minutes = (OpeningHour - visit.Start.Hour) * NodaConstants.MinutesPerHour;
            var drag = new Post("/calendar/edit", Visitor.Move(page, $"{visit.Id}", minutes));
            entrants.Add(
                new(visit.Patient, drag.With("slot", i % 2 == 0 ? Room.Surgery : Room.Physio))
            );

            var visitor = $"Visitor {day} {i}";
            entrants.Add(new(visitor, booking.With("item.Patient", visitor)));
        }
        var order = new Random(Seed: day);
        return [.. entrants.OrderBy(_ => order.Next())];
    }

    private static string Describe(Visit visit) =>
        $"{visit.Patient} {visit.Start:s} {visit.RoomId}";

    private sealed record Entrant(string Patient, Post Post);
}
