using System.Text;

namespace Calendaring.Tests;

public sealed class EncodingTests
{
    [Theory]
    [InlineData(1251, "Совещание")]
    [InlineData(932, "ソフト表")]
    public void A_legacy_code_page_is_warned_of_unless_it_is_given(int codePage, string title)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        var bytes = encoding.GetBytes(Feed(Event($"DTSTART:20260609|SUMMARY:{title}")));

        var told = IcsFeed.Read(new MemoryStream(bytes), encoding);

        Assert.Equal((title, 0), (told.Events[0].Summary, told.Warnings.Count));
        Assert.Contains("give the encoding", Assert.Single(Read(bytes).Warnings).Message);
        Assert.Contains($"SUMMARY:{title}\r", told.ToCalendar().ToIcs());
    }

    [Fact]
    public void One_bad_byte_spoils_only_itself()
    {
        var bytes = Encoding.UTF8.GetBytes(Feed(Event("DTSTART:20260609|SUMMARY:Köln # Zürich")));
        bytes[Array.IndexOf(bytes, (byte)'#')] = 0xE9;

        Assert.Equal("Köln é Zürich", Read(bytes).Events[0].Summary);
    }

    [Theory]
    [InlineData(";ENCODING=QUOTED-PRINTABLE:Caf=C3=A9=0D=0Aat =|nine=| =3D 9", "Café\nat nine = 9")]
    [InlineData(";CHARSET=windows-1251;QUOTED-PRINTABLE:=C4=E0", "Да")]
    [InlineData(":1 + 1 =|X-NEXT:2", "1 + 1 =")]
    public void Quoted_printable_text_is_decoded_and_written_plainly(string rest, string expected)
    {
        var feed = Read(Feed(Event($"DTSTART:20260609|DESCRIPTION{rest}")));

        var again = feed.ToCalendar().ToIcs();

        Assert.Equal(expected, feed.Events[0].Description);
        Assert.Equal(expected, Read(again).Events[0].Description);
        Assert.DoesNotContain("QUOTED", again);
    }

    [Fact]
    public void A_fold_may_lie_inside_a_surrogate_pair()
    {
        var text = Feed(Event("DTSTART:20260609|SUMMARY:\uD83C| \uDF47"));

        var feed = Read(
            System.Runtime.InteropServices.MemoryMarshal.AsBytes(text.AsSpan()).ToArray()
        );

        Assert.Equal("🍇", feed.Events[0].Summary);
    }
}
