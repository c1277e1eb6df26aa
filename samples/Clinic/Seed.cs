namespace Clinic;

/// <summary>Makes up a week at the clinic, around today.</summary>
public static class Seed
{
    private const int DaysPerWeek = 7;

    private static readonly DateTime Monday = MondayOf(DateTime.Today);

    public static Holiday[] Holidays { get; } =
    [new("Founders' Day", DateOnly.FromDateTime(On(DayOfWeek.Friday)))];

    /// <summary>Creates and fills the database, unless it is there.</summary>
    public static async Task RunAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ClinicDb>();
        if (!await db.Database.EnsureCreatedAsync())
            return;

        var backClass = Book(
            "Back class",
            DayOfWeek.Wednesday,
            hour: 16,
            Room.Physio,
            Reason.Class
        );
        backClass.Rule = "FREQ=WEEKLY";
        db.AddRange(
            backClass,
            Book("Okafor", DayOfWeek.Monday, hour: 9, Room.Surgery, Reason.Consultation),
            Book("Lindqvist", DayOfWeek.Monday, hour: 14, Room.Physio, Reason.Treatment),
            Book("Moreau", DayOfWeek.Tuesday, hour: 10, Room.Surgery, Reason.Consultation),
            Book("Tanaka", DayOfWeek.Tuesday, hour: 10, Room.Physio, Reason.Treatment),
            Book("Haddad", DayOfWeek.Wednesday, hour: 11, Room.Surgery, Reason.Treatment),
            Book("Novak", DayOfWeek.Thursday, hour: 8, Room.Surgery, Reason.Consultation),
            Book("Silva", DayOfWeek.Thursday, hour: 13, Room.Physio, Reason.Treatment),
            Book("Byrne", DayOfWeek.Saturday, hour: 10, Room.Surgery, Reason.Consultation)
        );
        await db.SaveChangesAsync();
    }

    private static Visit Book(string patient, DayOfWeek day, int hour, Room room, Reason reason) =>
        new()
        {
            Patient = patient,
            Start = On(day).AddHours(hour),
            End = On(day).AddHours(hour + 1),
            Room = room,
            Reason = reason,
        };

    private static DateTime On(DayOfWeek day) => Monday.AddDays(DaysAfterMonday(day));

    private static DateTime MondayOf(DateTime date) =>
        DateTime
            .SpecifyKind(date, DateTimeKind.Unspecified)
            .AddDays(-DaysAfterMonday(date.DayOfWeek));

    private static int DaysAfterMonday(DayOfWeek day) =>
        (day - DayOfWeek.Monday + DaysPerWeek) % DaysPerWeek;
}
