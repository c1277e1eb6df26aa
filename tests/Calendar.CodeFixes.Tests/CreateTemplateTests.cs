using static Calendaring.Tests.Samples;

namespace Calendaring.Tests;

public class CreateTemplateTests
{
    public static TheoryData<string> Views =>
        [
            .. typeof(CalendarView)
                .Assembly.GetExportedTypes()
                .Where(type => type.IsSealed && type.IsSubclassOf(typeof(CalendarView)))
                .Select(type => type.Name.Replace("`1", "<Visit>")),
        ];

    [Theory]
    [MemberData(nameof(Views))]
    public void Each_view_gets_a_starter_that_compiles(string view)
    {
        var editor = new Editor(Page("""CompiledTemplate("Pages/a.sbnhtml")""", view));
        Assert.Contains("<li>", editor.Fix("Create").Template("Pages/a.sbnhtml"));
    }

    [Fact]
    public void A_text_template_starts_with_no_markup() =>
        Assert.Equal(
            """
            {{ title }}
            {{~ for day in days ~}}
            {{ day.date }}
            {{~ for event in day.events ~}}
              {{ event.title }}
            {{~ end ~}}
            {{~ end ~}}

            """,
            new Editor(Page("""CompiledTemplate("a.sbntxt")""")).Fix("Create").Template("a.sbntxt")
        );

    [Theory]
    [InlineData("event", "{{ event.title }}")]
    [InlineData("tooltip", "{{ event.title }}")]
    [InlineData("day", "{{ day.day }}")]
    [InlineData("toolbar", "{{ title }}")]
    [InlineData("legend", "{{ # ")]
    public void A_part_starts_with_what_it_sees(string part, string start)
    {
        var editor = new Editor(
            Page(
                $"""CompiledTemplate(BuiltInTemplate.Month), CompiledPart("{part}", "a.sbnhtml")"""
            )
        );
        Assert.StartsWith(start, editor.Fix("Create").Template("a.sbnhtml"));
    }

    [Fact]
    public void An_included_file_is_created_beside_the_one_that_includes_it()
    {
        var editor = new Editor(
            Page("""CompiledTemplate("T/a.sbnhtml")"""),
            ("T/a.sbnhtml", "{{ include 'footer.sbnhtml' }}")
        );
        Assert.StartsWith("{{ # ", editor.Fix("Create").Template("T/footer.sbnhtml"));
    }

    [Theory]
    [InlineData("page.html")]
    [InlineData("../page.sbnhtml")]
    [InlineData("/page.sbnhtml")]
    [InlineData("builtin:nothing-like-it.sbnhtml")]
    public void A_file_that_the_build_would_not_find_is_not_offered(string path) =>
        Assert.Empty(new Editor(Page($"CompiledTemplate(\"{path}\")")).Offers);

    [Fact]
    public void A_file_that_the_project_leaves_out_is_not_replaced()
    {
        var folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(Path.Combine(folder.FullName, "a.sbnhtml"), "Mine");
        var offers = new Editor(Page("""CompiledTemplate("a.sbnhtml")"""))
            .In(folder.FullName)
            .Offers;
        folder.Delete(recursive: true);
        Assert.Empty(offers);
    }
}
