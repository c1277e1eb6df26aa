namespace Calendaring.Tests;

public class JsonWarningTests
{
    private const string Method = """
        [CompiledTemplate("t.sbnhtml")]
        public static partial string M(MonthView<Load> view);
        """;

    [Theory]
    [InlineData("<script>f({{ title | object.to_json }})</script>")]
    [InlineData("<p data-title='{{ title | object.to_json }}'>")]
    [InlineData("<p data-title=\"{{ title | object.to_json | html.escape }}\">")]
    public void Json_gets_no_warning_where_it_is_safe(string template) =>
        Assert.Empty(Messages(template));

    [Theory]
    [InlineData("<p data-title=\"{{ title | object.to_json }}\">")]
    [InlineData("<p data-title={{ title | object.to_json }}>")]
    public void Json_gets_a_warning_where_it_could_end_an_attribute(string template) =>
        Assert.Contains("CAL211", Assert.Single(Messages(template)));

    private static IReadOnlyList<string> Messages(string template) =>
        BothPaths.Compile(Method, ("t.sbnhtml", template)).Messages;
}
