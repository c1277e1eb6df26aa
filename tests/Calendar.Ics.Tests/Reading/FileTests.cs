using System.Text;

namespace Calendaring.Tests;

public sealed class FileTests
{
    private static readonly string One = Event(
            "DTSTART;TZID=Our Time:20260609T080000|SUMMARY:Café €5"
        ),
        Two = Event("DTSTART;VALUE=DATE:20260610", "b"),
        Clean = Feed(OwnZone, One, Two);

    private static readonly Dictionary<string, byte[]> Variants = new()
    {
        ["mark"] = [.. Encoding.UTF8.Preamble, .. Utf8(Clean)],
        ["UTF-16"] = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)],
        ["UTF-16 big-endian, no mark"] = Encoding.BigEndianUnicode.GetBytes(Clean),
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(Clean),
        ["LF"] = Utf8(Clean.Replace("\r", "")),
        ["CR"] = Utf8(Clean.Replace("\n", "").TrimEnd()),
        ["blank lines"] = Utf8("\r\n  \n" + Clean.Replace("\n", "\n\r\n")),
        ["small letters"] = Utf8(
            string.Concat(
                Clean
                    .Split('\n')
                    .Select(line =>
                        line.StartsWith("SUMMARY", StringComparison.Ordinal)
                            ? line.Replace("SUMMARY", "summary")
                            : line.ToLowerInvariant()
                    )
            )
        ),
        ["fold in a character"] =
        [
            .. Utf8(Clean)
                .SelectMany(unit => unit == 0xC3 ? [unit, .. "\r\n\t"u8] : new[] { unit }),
        ],
        ["two calendars"] = Utf8(Feed(OwnZone, One) + "\uFEFF" + Feed(Two) + "<!-- cached -->"),
    };

    public static TheoryData<string> Names => [.. Variants.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Files_as_they_arrive_read_as_clean_ones(string name) =>
        Assert.Equal(
            "9 06:00+0 Café €5, 10-10",
            Listed(await IcsFeed.ReadAsync(new MemoryStream(Variants[name])))
        );

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("<!DOCTYPE html><title>Sign in</title>", "login page")]
    [InlineData("BEGIN:VCARD\nEND:VCARD", "starts with 'BEGIN:VCARD'")]
    [InlineData("BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:a", "cut off: END:VEVENT")]
    [InlineData("BEGIN:VCALENDAR\nBEGIN:VEVENT\nBEGIN:VEVENT", "inside a VEVENT")]
    [InlineData("BEGIN:VCALENDAR\nBEGIN:VEVENT\nEND:VCALENDAR", "where END:VEVENT should")]
    public void What_is_no_calendar_says_so(string text, string message) =>
        Assert.Contains(message, Assert.Throws<IcsFormatException>(() => Read(text)).Message);

    [Fact]
    public void A_stream_of_unknown_length_is_read_whole()
    {
        var packed = new MemoryStream();
        using (
            var zip = new System.IO.Compression.GZipStream(
                packed,
                System.IO.Compression.CompressionLevel.Fastest,
                leaveOpen: true
            )
        )
            zip.Write(
                Utf8(Feed(Event($"DTSTART:20260609|DESCRIPTION:\\n{new string('x', 3_000_000)}")))
            );
        packed.Position = 0;
        Assert.Equal(
            3_000_001,
            IcsFeed
                .Read(
                    new System.IO.Compression.GZipStream(
                        packed,
                        System.IO.Compression.CompressionMode.Decompress
                    )
                )
                .Events[0]
                .Description.Length
        );
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
