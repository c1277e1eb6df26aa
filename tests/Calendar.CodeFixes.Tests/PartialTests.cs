using static Calendaring.Tests.Samples;

namespace Calendaring.Tests;

public class PartialTests
{
    private const string Template = "[CompiledTemplate(BuiltInTemplate.Month)]";
    private const string Show = "string Show(MonthView<Visit> view)";

    [Theory]
    [InlineData($"static «partial »class A {{ {Template} public static «partial »{Show}; }}")]
    [InlineData($"«partial »class A {{ {Template}\n // Why.\n «private static partial »{Show}; }}")]
    [InlineData($"partial class A {{ {Template} internal «static »partial {Show}; }}")]
    [InlineData(
        $"«partial »record struct A {{ «partial »class B {{ {Template} public static partial {Show}; }} }}"
    )]
    public void The_missing_modifiers_are_added(string marked)
    {
        var file = Usings + marked + Visit;
        Assert.Equal(After(file), new Editor(Before(file)).Fix().Code);
    }

    [Theory]
    [InlineData(" => \"\";")]
    [InlineData("\n{\n return \"\";\n}")]
    public void A_body_is_removed_only_by_a_fix_that_says_so(string body)
    {
        var editor = new Editor(
            $"{Usings}partial class A {{ {Template} public static {Show}{body} // end\n}}{Visit}"
        );
        Assert.EndsWith("remove its body", Assert.Single(editor.Offers));
        Assert.Contains($"public static partial {Show}; // end\n", editor.Fix().Code);
    }

    [Fact]
    public void Fix_All_makes_a_shared_type_partial_once()
    {
        const string Marked = $$"""
            {{Usings}}«partial »class A
            {
                {{Template}} public static «partial »{{Show}};
                {{Template}} public «static partial »string Other(MonthView<Visit> view);
            }{{Visit}}
            """;
        Assert.Equal(After(Marked), new Editor(Before(Marked)).FixAll().Code);
    }

    [Fact]
    public void Other_mistakes_of_a_method_get_no_offer() =>
        Assert.Empty(
            new Editor(Page("CompiledTemplate(BuiltInTemplate.Month)", view: "int")).Offers
        );
}
