namespace Calendaring.Tests;

public class ThreadTests
{
    private const int Threads = 8;

    [Theory]
    [MemberData(nameof(EveryTemplate.Names), MemberType = typeof(EveryTemplate))]
    public void Threads_that_share_a_calendar_a_view_and_a_template_get_the_same_bytes_as_one(
        string name
    )
    {
        var (path, view, compiled) = EveryTemplate.ByName[name];
        var expected = compiled(view(Notes(), "x"));
        for (var round = 0; round < 4; round++)
        {
            // All three are new, so the threads race to fill whatever is made on first use.
            var (calendar, shared, template) = (
                Notes(),
                view(Notes(), "x"),
                CalendarTemplate.Load(path)
            );
            Func<string>[] ways =
            [
                () => compiled(view(calendar, "x")),
                () => compiled(shared),
                () => template.Render(shared),
                () => template.Render(view(calendar, "x")),
            ];
            using var start = new Barrier(Threads);
            var renders = Enumerable
                .Range(0, Threads)
                .Select(i =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            start.SignalAndWait();
                            return ways[i % ways.Length]();
                        },
                        CancellationToken.None,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                )
                .ToList();
            Assert.All(renders, render => Assert.Equal(expected, render.Result));
        }
    }

    private static EventCalendar<Note> Notes() =>
        Enumerable
            .Range(0, 200)
            .Select(i => new Note(
                At("06-01 00:00").PlusMinutes(i * 97),
                At("06-01 01:00").PlusMinutes(i * 101)
            )
            {
                Title = $"Note {i} & co",
                Status = $"Status {i % 3}",
                Type = $"Type {i % 5}",
                Slot = $"Slot {i % 4}",
                Subtitle = "Under",
                Color = i % 9 == 0 ? "teal" : null,
                Quantity = i / 4m,
                AllDay = i % 11 == 0,
                Repeat = i % 25 == 0 ? "FREQ=WEEKLY;COUNT=500" : null,
            })
            .ToCalendar()
            .InZone("Europe/Berlin")
            .InCulture(new System.Globalization.CultureInfo("de-DE"))
            .WithClock(ClockAt("06-09 10:00"));
}
