namespace Calendaring.Tests;

/// <summary>Runs statements against a user's types, with the generated code in place.</summary>
internal static class Script
{
    /// <summary>
    /// The text that the statements return. They may use <c>day</c>, which is 9 June 2026,
    /// <c>At</c> for its hours, and the helpers below.
    /// </summary>
    public static string Run(string declarations, string statements, string warning = null)
    {
        var build = new Build(
            $$"""
            {{declarations}}
            public static class Test
            {
                static readonly DateOnly day = new(2026, 6, 9);

                static DateTime At(int hour) => day.ToDateTime(default).AddHours(hour);

                static T[] Just<T>(T item) => [item];

                static Occurrence<T> Shown<T>(EventCalendar<T> calendar) =>
                    calendar.Between(day, day)[0];

                static string Refused(Action edit)
                {
                    try { edit(); return "saved"; }
                    catch (CalendarEditException) { return "refused"; }
                }

                public static object Run() { {{statements}} }
            }
            """
        );
        if (warning is null)
            Assert.Empty(build.Messages);
        else
            Assert.Contains(warning, Assert.Single(build.Messages));
        return (string)build.Run();
    }
}
