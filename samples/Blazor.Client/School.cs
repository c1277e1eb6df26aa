using Calendaring;

namespace Studio;

/// <summary>The studio's settings, and a made-up week. Nothing is stored beyond the open page.</summary>
public static class School
{
    private const int Weekdays = 5;

    private static readonly string[] Pupils =
    [
        "Amara",
        "Bilal",
        "Chloe",
        "Dmitri",
        "Elif",
        "Femi",
        "Greta",
    ];
    private static readonly int[] Hours = [9, 12, 15];
    private static readonly TimeGridOptions Daytime = new() { FirstHour = 8, LastHour = 19 };

    #region Views
    public static InteractiveViews<Lesson> Views { get; } =
        new()
        {
            { "week", lessons => lessons.Week(lessons.Today, Daytime) },
            { "month", lessons => lessons.Month() },
            { "agenda", lessons => lessons.Agenda(lessons.Today, lessons.Today.PlusDays(6)) },
        };

    public static EventCalendar<Lesson> CalendarOf(IEnumerable<Lesson> lessons) =>
        lessons
            .ToCalendar()
            .InZone("Europe/London")
            .InCulture("en-GB")
            .WithHours("Mo-Sa 08:00-19:00");
    #endregion

    public static List<Lesson> ThisWeek()
    {
        var calendar = CalendarOf([]);
        var monday = calendar.Week(calendar.Today).FirstDate.ToDateTimeUnspecified();
        var starts =
            from day in Enumerable.Range(0, Weekdays)
            from hour in Hours
            select monday.AddDays(day).AddHours(hour + day % 2);
        return [.. starts.Select(LessonAt)];
    }

    private static Lesson LessonAt(DateTime start, int index) =>
        new()
        {
            Id = Guid.NewGuid(),
            Pupil = Pupils[index % Pupils.Length],
            Start = start,
            End = start.AddHours(1),
            Instrument = (Instrument)(index % Pupils.Length % Enum.GetValues<Instrument>().Length),
        };
}
