using System.Text;
using CsCheck;
using static Calendaring.Tests.Feeds;

namespace Calendaring.Tests;

/// <summary>Any input ends in a feed or in one of our exceptions, and what we write of it opens.</summary>
public class MutatedFeedTests
{
    private const string Words =
        ": ; = , / \r\n BEGIN END VEVENT VTIMEZONE STANDARD DTSTART DTEND DURATION RRULE EXDATE RDATE "
        + "RECURRENCE-ID TZID VALUE DATE PERIOD P99999999W +9999 -2359 00000000T000000 00010101 99991231 "
        + "99991231T235959Z 00010101T000000Z UID FREQ SECONDLY HOURLY MONTHLY YEARLY COUNT UNTIL BYDAY BYSETPOS";

    private static readonly string[] Samples =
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
        Feed(
            "METHOD:REQUEST|",
            Event(
                "DTSTART;TZID=(UTC+02:00) Athens:20260602T080000|DURATION:P1H|RRULE:FREQ=WEEKLY;COUNT=9;UNTIL=20260720|EXDATE:20260623T000000Z"
            ),
            Event(
                "RECURRENCE-ID;RANGE=THISANDFUTURE:20260609T050000Z|DTSTART:20260610T080000Z|DTEND;VALUE=DATE:20260611"
            )
        ),
        Feed(
            Event(
                "DTSTART;TZID=GMT+0200:20260609T000000|DTEND:2026-06-10T00:00:00+02:00|X-MICROSOFT-CDO-ALLDAYEVENT:TRUE|"
                    + "RRULE:FREQ=DAILY;INTERVAL=2|RRULE:FREQ=WEEKLY;UNTIL=20260630T220000Z|"
                    + "DESCRIPTION;CHARSET=koi8-r;ENCODING=QUOTED-PRINTABLE:=C4=|=C1|End: noon"
            )
        ),
    ];

    [Fact]
    public void Damaged_text()
    {
        var shown = 0;

        Mutations
            .Of(Samples, Words.Split(' '))
            .Holds(
                text =>
                    Mutations.Survives(text, () =>
                        shown += Shows(Encoding.UTF8.GetBytes(text)) ? 1 : 0
                    ),
                count: 10_000
            );

        Assert.InRange(shown, 1_000, 9_000);
    }

    [Fact]
    public void Damaged_bytes()
    {
        var changes = Gen.Select(Gen.Int[0, int.MaxValue], Gen.Byte).Array[1, 4];
        var encodings = OneOf(Encoding.UTF8, Encoding.UTF8, Encoding.Unicode);

        Gen.Select(OneOf(Samples), encodings, changes)
            .Holds(
                sample =>
                {
                    var (text, encoding, damage) = sample;
                    var bytes = encoding.GetBytes(text);
                    foreach (var (place, value) in damage)
                        bytes[place % bytes.Length] = value;
                    Mutations.Survives(Convert.ToBase64String(bytes), () => Shows(bytes));
                },
                count: 5_000
            );
    }

    private static bool Shows(byte[] file)
    {
        string written;
        try
        {
            var calendar = Read(file).ToCalendar().InZone("Asia/Tokyo").WithOccurrenceLimit(5_000);
            Assert.NotEmpty(calendar.Week(June(9)).ToHtml());
            written = calendar.ToIcs();
        }
        catch (Exception fault)
            when (fault is CalendarDataException or CalendarLimitException or IcsFormatException)
        {
            Assert.NotEmpty(fault.Message);
            return false;
        }

        Assert.DoesNotContain(Read(written).Warnings, warning =>
            warning.Message.Contains("broken")
        );
        return true;
    }
}
