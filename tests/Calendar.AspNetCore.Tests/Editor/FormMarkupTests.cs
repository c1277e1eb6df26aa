using AngleSharp;
using AngleSharp.Html;

namespace Calendaring.Tests.Editor;

public sealed class FormMarkupTests : FormTest
{
    private const string Hostile = "\"'></textarea><img src=x>&amp;{{ 1 }}";

    [Fact]
    public async Task A_form_with_a_fault()
    {
        var form = await OpenStored(Lesson.From("06-09 10:00", "FREQ=DAILY;COUNT=3"));
        form["Fee"] = "lots";

        var markup = (await form.Press("Save")).Document.Forms.Single();

        markup.QuerySelector("[name=__RequestVerificationToken]").Remove();
        markup.QuerySelector(".cal-picker-month").Remove();
        await Verifier.Verify(markup.ToHtml(new PrettyMarkupFormatter()), "html");
    }

    [Fact]
    public async Task Stored_and_typed_text_stays_text()
    {
        var lesson = Lesson.From("06-09 10:00") with { Pupil = Hostile, Notes = Hostile };
        var form = await OpenStored(lesson with { Room = Hostile });
        (form["Fee"], form["Phone number"]) = (Hostile, "555");
        Lessons.Items[0] = Stored with { Phone = Hostile };

        var again = await form.Press("Save");
        var list = await Open("/lessons/form/events?form.first=2026-06-09&form.last=2026-06-09");

        Assert.All(["Pupil", "Notes", "Room", "Fee"], label => Assert.Equal(Hostile, again[label]));
        Assert.Contains(Hostile, again.FaultOf("Phone number"));
        Assert.Contains(Hostile, list.Document.Body.TextContent);
        Assert.All([again, list], page => Assert.Empty(page.Document.Images));
    }
}
