namespace Calendaring.Tests;

/// <summary>
/// Damaged input gives a value or an error of ours: never another exception, and never a hang.
/// </summary>
public class MutatedInputTests
{
    private static readonly string[] Rules =
    [
        "FREQ=DAILY;INTERVAL=3;COUNT=10",
        "RRULE:FREQ=WEEKLY;UNTIL=20270105T000000Z;WKST=SU;BYDAY=TU,TH",
        "FREQ=MONTHLY;BYDAY=MO,TU,WE;BYSETPOS=-2,1",
        "FREQ=YEARLY;BYWEEKNO=20,-1;BYDAY=MO",
        "FREQ=YEARLY;INTERVAL=4;BYMONTH=6,11;BYMONTHDAY=2,-3;BYDAY=1TU,-2FR",
        "FREQ=YEARLY;BYYEARDAY=1,160,-366;COUNT=99999",
        "FREQ=HOURLY;INTERVAL=7;BYMINUTE=0,20;BYSECOND=5",
        "FREQ=MINUTELY;INTERVAL=20;BYHOUR=9,10;UNTIL=20260701",
    ];

    private static readonly string[] RuleWords =
        "; , = + FREQ INTERVAL COUNT UNTIL BYDAY BYSETPOS BYMONTH BYMONTHDAY BYYEARDAY BYWEEKNO BYHOUR WKST SECONDLY YEARLY MONTHLY 53SU 00010101 99991231T235959Z 366 60".Split(
            ' '
        );

    [Fact]
    public void A_rule()
    {
        var parsed = 0;
        Mutations
            .Of(Rules, RuleWords)
            .Holds(text => Mutations.Survives(text, () =>
                    {
                        if (!RepeatRule.TryParse(text, out var rule))
                        {
                            Assert.Throws<FormatException>(() => RepeatRule.Parse(text));
                            return;
                        }
                        parsed++;
                        Assert.Equal(rule, RepeatRule.Parse(rule.ToString()));
                        Assert.NotEmpty(rule.Describe());
                        var calendar = new[] { Note.Hour with { Repeat = text } }
                            .ToCalendar()
                            .InZone("America/Sao_Paulo")
                            .WithOccurrenceLimit(5_000);
                        AllowOurs(() => calendar.InJune());
                        AllowOurs(() =>
                            calendar.Between(new LocalDate(2400, 2, 27), new LocalDate(2400, 3, 2))
                        );
                    }), count: 20_000);
        Assert.InRange(parsed, 1_000, 19_000);
    }

    [Fact]
    public void A_loaded_template()
    {
        var rendered = 0;
        TemplateSamples.Mutated.Holds(text => Mutations.Survives(text, () =>
                {
                    var fault = Record.Exception(() =>
                        CalendarTemplate
                            .Parse(text)
                            .WithLimits(new() { MaxLoopSteps = 10_000, MaxOutputLength = 100_000 })
                            .Render(Cellar.View)
                    );
                    rendered += fault is null ? 1 : 0;
                    Assert.True(
                        fault
                            is null
                                or CalendarTemplateException
                                {
                                    Line: > 0,
                                    InnerException: not (
                                        NullReferenceException
                                        or IndexOutOfRangeException
                                    )
                                },
                        fault?.ToString()
                    );
                }), count: 5_000);
        Assert.InRange(rendered, 500, 4_500);
    }

    private static void AllowOurs(Action work)
    {
        try
        {
            work();
        }
        catch (Exception fault)
            when (fault is CalendarDataException or CalendarLimitException or IcsFormatException)
        {
            Assert.NotEmpty(fault.Message);
        }
    }
}
