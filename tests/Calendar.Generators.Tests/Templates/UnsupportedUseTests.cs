namespace Calendaring.Tests;

/// <summary>What Scriban can do with a value and a template cannot is refused as such.</summary>
public class UnsupportedUseTests
{
    private const string Method =
        "[CompiledTemplate(\"t.sbntxt\")] public static partial string M(MonthView<Load> view);";

    [Theory]
    [InlineData("object.keys events_this_month[0].item", "Listing a record's members")]
    [InlineData("object.values events_this_month[0].item", "Listing a record's members")]
    [InlineData("[1, 2] * 2", "Calculating with a list")]
    [InlineData("(1..4) // 2", "Calculating with a list")]
    [InlineData("{ a: 1 }", "Printing an object whole")]
    [InlineData("events_this_month[0].item.bins", "Printing an object whole")]
    public void Both_paths_say_what_is_not_supported(string code, string subject)
    {
        var fault = Assert.Throws<CalendarTemplateException>(() => RenderLoaded(code));

        Assert.Contains($"{subject} is not supported", fault.Cause);
        Assert.Contains($"{subject} is not supported", BuildMessage(code));
    }

    [Theory]
    [InlineData("for c in 'ab'; c; '-'; end", "a-b-", "a loop over the characters of a text")]
    [InlineData("for n in (year > 0 ? [1] : 0); n; end", "1", "a loop over a value whose type")]
    [InlineData("'ab' | array.join '-'", "a-b", "text as the list of 'array.join'")]
    [InlineData("s = string; s.upcase 'a'", "A", "the group of functions 'string' as a value")]
    [InlineData("o = { a: null }; o.a?.b ?? 1", "1", "the member 'b' of a value that is always")]
    public void The_build_names_what_only_a_loaded_template_can_do(
        string code,
        string loaded,
        string what
    )
    {
        Assert.Equal(loaded, RenderLoaded(code));
        Assert.Contains($"CAL208 A compiled template cannot use {what}", BuildMessage(code));
    }

    [Theory]
    [InlineData("events_this_month[0].item", "object.keys x", "Listing a record's members")]
    [InlineData("1", "object.values x", "'value' must be an object, but is a number.")]
    [InlineData("1", "array.concat [] x", "'list2' must be a list, but is a number.")]
    [InlineData("(raw 'a')", "array.size x", "Markup as a list is not supported")]
    [InlineData("[1]", "x * 2", "Calculating with a list is not supported")]
    public void An_untyped_value_fails_alike_on_both_paths(string value, string use, string cause)
    {
        var paths = new BothPaths([("t.sbntxt", Block($"x = year > 0 ? {value} : true; {use}"))]);

        Assert.Contains(cause, paths.Render("t.sbntxt"));
    }

    [Fact]
    public void An_index_that_may_be_text_is_warned_of()
    {
        const string Code = "key = year > 0 ? 'size' : 0; list = [4, 5]; list[key]";

        Assert.Equal("2", RenderLoaded(Code));
        Assert.Contains("CAL214 The index 'key' may not be a number", BuildMessage(Code));
    }

    [Fact]
    public void A_group_of_functions_cannot_be_imported()
    {
        var fault = Assert.Throws<CalendarTemplateException>(() => RenderLoaded("import string"));

        Assert.StartsWith("Importing a group of functions is not supported.", fault.Cause);
    }

    private static string Block(string code) => "{{ " + code + " }}";

    private static string RenderLoaded(string code) =>
        CalendarTemplate.Parse(Block(code)).Render(Cellar.View);

    private static string BuildMessage(string code) =>
        Assert.Single(BothPaths.Compile(Method, ("t.sbntxt", Block(code))).Messages);
}
