using static Calendaring.Tests.Feeds;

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

    [Fact]
    public void A_feed()
    {
        string[] feeds =
        [
            Feed(
                OwnZone,
                Event(
                    "DTSTART;TZID=Our Time:20260609T080000|DURATION:PT1H30M|RRULE:FREQ=WEEKLY;COUNT=9|EXDATE;TZID=Our Time:20260616T080000,20260623T080000|SUMMARY;LANGUAGE=en:a\\, b"
                )
            ),
            Feed(
                Event(
                    "DTSTART;VALUE=DATE:20260609|DTEND;VALUE=DATE:20260611|RDATE;VALUE=DATE:20260620|CATEGORIES:a,b|COLOR:teal|URL:https://example.test/|STATUS:TENTATIVE|DESCRIPTION:one\\n| two"
                )
            ),
            Feed(
                "X-WR-TIMEZONE:Europe/Oslo|",
                Event(
                    "DTSTART:20260601T080000Z|DTEND:20260601T090000Z|RRULE:FREQ=DAILY;UNTIL=20260630|RDATE;VALUE=PERIOD:20260605T120000Z/PT2H"
                ),
                Event(
                    "RECURRENCE-ID:20260602T080000Z|SEQUENCE:2|DTSTART;TZID=\"W. Europe Standard Time\":20260603T080000|DURATION:P1W|BEGIN:VALARM|TRIGGER:-PT5M|END:VALARM"
                )
            ),
        ];
        var shown = 0;
        Mutations
            .Of(
                feeds,
                [
                    .. RuleWords,
                    .. ": ; \r\n BEGIN END VEVENT VTIMEZONE STANDARD DTSTART DTEND DURATION RRULE EXDATE RDATE TZID VALUE DATE PERIOD P99999999W +9999 -2359 00000000T000000 UID".Split(
                        ' '
                    ),
                ]
            )
            .Holds(text => Mutations.Survives(text, () => AllowOurs(() =>
                        {
                            var calendar = Read(text)
                                .ToCalendar()
                                .InZone("Asia/Tokyo")
                                .WithOccurrenceLimit(5_000);
                            Assert.NotEmpty(calendar.Week(June(9)).ToHtml());
                            Assert.NotEmpty(calendar.ToIcs());
                            shown++;
                        })), count: 5_000);
        Assert.InRange(shown, 500, 4_500);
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
