using System.IO.Compression;
using System.Text;

namespace Calendaring.Tests;

public sealed class FileTests
{
    private static readonly string One = Event(
        "DTSTART;TZID=Our Time:20260609T080000|SUMMARY:Café €5"
    );
    private static readonly string Two = Event("DTSTART;VALUE=DATE:20260610", "b");
    private static readonly string Clean = Feed(OwnZone, One, Two);

    private static readonly Dictionary<string, byte[]> Variants = new()
    {
        ["mark"] = [.. Encoding.UTF8.Preamble, .. Utf8(Clean)],
        ["UTF-16"] = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)],
        ["UTF-16 big-endian, no mark"] = Encoding.BigEndianUnicode.GetBytes(Clean),
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(Clean),
        ["LF"] = Utf8(Clean.Replace("\r", "")),
        ["CR"] = Utf8(Clean.Replace("\n", "").TrimEnd()),
        ["blank lines"] = Utf8("\r\n  \n" + Clean.Replace("\n", "\n\r\n")),
        ["small letters"] = Utf8(string.Concat(Clean.Split('\n').Select(InSmallLetters))),
        ["fold in a character"] = [.. Utf8(Clean).SelectMany(FoldedAfterLeadByte)],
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
        var text = Feed(Event($"DTSTART:20260609|DESCRIPTION:\\n{new string('x', 3_000_000)}"));
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            zip.Write(Utf8(text));
        packed.Position = 0;

        var feed = IcsFeed.Read(new GZipStream(packed, CompressionMode.Decompress));

        Assert.Equal(3_000_001, feed.Events[0].Description.Length);
    }

    /// <summary>The title keeps its capitals, since it is compared.</summary>
    private static string InSmallLetters(string line) =>
        line.StartsWith("SUMMARY", StringComparison.Ordinal)
            ? line.Replace("SUMMARY", "summary")
            : line.ToLowerInvariant();

    /// <summary>Folds the line between the two bytes of "é".</summary>
    private static byte[] FoldedAfterLeadByte(byte unit) =>
        unit == "é"u8[0] ? [unit, .. "\r\n\t"u8] : [unit];

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
