using static Calendaring.Tests.Appointment;

namespace Calendaring.Tests;

public sealed class OpeningHoursTests
{
    /// <summary>9 June 2026 is a Tuesday. Each number is an hour that is wholly open.</summary>
    [Theory]
    [InlineData("Mo-Fr 08:00-10:00,13:00-14:00", "8 9 13")]
    [InlineData("Sa-Tu 8:00-9:00", "8")]
    [InlineData("mo,we 08:00-09:00;", "")]
    [InlineData("08:00-12:00; Tu 10:00-11:00", "10")]
    [InlineData("08:00-12:00; Tu 09:00-11:00 off", "8 11")]
    [InlineData("Tu 08:00-09:00, Tu 11:00-12:00", "8 11")]
    [InlineData("Mo 22:00-02:00", "0 1")]
    [InlineData("Mo 22:00-26:00", "0 1")]
    [InlineData("Mo 22:00-02:00; Tu 10:00-11:00", "10")]
    [InlineData("Tu 10:00-11:00; Mo 22:00-01:00", "0 10")]
    [InlineData("23:00-01:00; Jun 08 off", "0 23")]
    [InlineData("08:00-09:00; Jun 09 off", "")]
    [InlineData("08:00-09:00; 2025 Jun 09 off", "8")]
    [InlineData("08:00-09:00; Dec 24-Jun 09 closed", "")]
    [InlineData("08:00-09:00; 2025 Dec 24-Jun 08 off", "8")]
    [InlineData("08:00-09:00; Jun 01-08,Jun 10 off", "8")]
    [InlineData("08:00-09:00; Jun-Aug Mo-Fr 10:00-11:00", "10")]
    [InlineData("24/7; 01:00-23:00 off", "0 23")]
    public void A_later_rule_replaces_earlier_ones_on_its_days(string text, string hours) =>
        Assert.Equal(hours, OpenHours(OpeningHours.Parse(text)));

    [Theory]
    [InlineData("Mo-Fx 09:00-17:00", "'Fx' at column 4")]
    [InlineData("Mo 09:61-17:00", "'09:61' at column 4")]
    [InlineData("Mo 9.30-17:00", "'9.30'")]
    [InlineData("Mo sunrise-sunset", "'sunrise'")]
    [InlineData("Mo 09:00-17:00; PH off", "'PH' at column 17")]
    [InlineData("Mo 09:00+", "'+'")]
    [InlineData("Mo[1] 09:00-17:00", "'['")]
    [InlineData("Feb 30 off", "no such day")]
    [InlineData("Dec 26-24 off", "before the first")]
    [InlineData("2026 Jun 09-2025 Jul 01 off", "before the first")]
    [InlineData("Mo 09:00-", "end too soon")]
    [InlineData("", "end too soon")]
    public void What_cannot_be_read_is_named(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<FormatException>(() => OpeningHours.Parse(text)).Message
        );

    [Fact]
    public void The_rows_of_a_table_add_up()
    {
        var hours = OpeningHours.Weekly([
            (DayOfWeek.Monday, new TimeOnly(22, 0), new TimeOnly(1, 0)),
            (DayOfWeek.Tuesday, new TimeOnly(9, 0), new TimeOnly(10, 0)),
            (DayOfWeek.Tuesday, new TimeOnly(23, 0), TimeOnly.MinValue),
        ]);

        Assert.Equal("0 9 23", OpenHours(hours));
        Assert.Equal("0 9 23", OpenHours(OpeningHours.Parse(hours.ToString())));
    }

    [Fact]
    public void A_table_with_no_rows_is_never_open_and_one_with_seconds_is_refused()
    {
        Assert.Equal("", OpenHours(OpeningHours.Weekly([])));
        Assert.Throws<ArgumentException>(() =>
            OpeningHours.Weekly([(DayOfWeek.Monday, TimeOnly.MinValue, TimeOnly.MaxValue)])
        );
    }

    private static string OpenHours(OpeningHours hours)
    {
        var free = Diary()
            .WithHours(hours)
            .FreeTimes(June(9), June(9), 60, new() { StepMinutes = 60 });
        return Join(free.Select(time => time.Start.Hour));
    }
}
