namespace Calendaring.Tests;

public class TemplateLimitTests
{
    // Freed memory counts against the cap until the collector gives it back.
    public TemplateLimitTests() =>
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);

    [Theory]
    [InlineData("s = 'ab'; while true; s = s + s; end", "MaxOutputLength")]
    [InlineData("s = 'abc'; while true; s = $\"{s}{s}{s}\"; end", "MaxOutputLength")]
    [InlineData("s = 'ab'; while true; capture s; s; s; end; end", "MaxOutputLength")]
    [InlineData("s = 'ab'; while true; s = s * 2; end", "MaxOutputLength")]
    [InlineData("s = 'ab'; while true; s = [s, s] | array.join s; end", "MaxOutputLength")]
    [InlineData("s = 'aa'; while true; s = s | string.replace 'a' s; end", "MaxOutputLength")]
    [InlineData("s = 'aa'; while true; s = s | string.replace 'a' 'aa'; end", "MaxOutputLength")]
    [InlineData("s = '&'; while true; s = s + s | html.url_encode; end", "MaxOutputLength")]
    [InlineData("s = '\"'; while true; s = s | string.literal; end", "MaxOutputLength")]
    [InlineData("s = 'ab'; while true; s = s | string.base64_encode; end", "MaxOutputLength")]
    [InlineData("'a' * 2000000000", "MaxOutputLength")]
    [InlineData("'a' | string.pad_left 2000000000", "MaxOutputLength")]
    [InlineData("1 | math.format 'F999999999'", "MaxOutputLength")]
    [InlineData("s = '\"' * 60000000; s", "MaxOutputLength")]
    [InlineData("s = 'a' * 1000; while true; s; end", "MaxOutputLength")]
    [InlineData("s = 'a,' * 30000000; s | string.split ','", "MaxListLength")]
    [InlineData("for i in 1..9000000000000000000; end", "MaxLoopSteps")]
    [InlineData("n = 2; while true; n *= 2; r = 1..n; end", "MaxLoopSteps")]
    [InlineData("l = [1]; while true; l = l + l; end", "MaxListLength")]
    [InlineData("l = [1]; while true; l = l | array.concat l; end", "MaxListLength")]
    [InlineData("l = [1]; for i in 1..99; l = [l, l]; end; l", "MaxLoopSteps")]
    [InlineData("(1..9999999) | array.reverse | array.reverse", "MaxListLength")]
    [InlineData("l = []; l[2000000000] = 1", "MaxListLength")]
    [InlineData("[] | array.insert_at 2000000000 1", "MaxListLength")]
    [InlineData("while true; end", "MaxLoopSteps")]
    [InlineData("func f; f; end; f", "MaxDepth")]
    [InlineData("s = 'a' * 30000000; l = []; while true; l = l | array.add (s + 1); end", "memory")]
    public void A_template_that_runs_away_is_stopped_by_name(string script, string limit) =>
        Assert.Contains(limit, Fault($"{{{{ {script} }}}}").Cause);

    [Fact]
    public void A_template_that_is_too_long() =>
        Assert.Contains("1,000,000", Fault(new('a', 1_000_001)).Cause);

    [Fact]
    public void A_template_that_runs_too_long() =>
        Assert.Contains(
            "Timeout",
            Fault(
                "{{ s = 'a' * 1000000; while true; x = s | string.sha512; end }}",
                new() { Timeout = TimeSpan.FromMilliseconds(100) }
            ).Cause
        );

    [Theory]
    [InlineData("(", "1", ")")]
    [InlineData("[", "1", "]")]
    [InlineData("{a:", "1", "} ")]
    [InlineData("if true; ", "1", "; end")]
    [InlineData("", "1", " + 1")]
    [InlineData("", "title", " | raw")]
    [InlineData("", "title", ".size")]
    [InlineData("!", "true", "")]
    [InlineData("", "if false", "; else if false")]
    public void A_template_nested_without_end_does_not_overflow_the_stack(
        string before,
        string middle,
        string after
    ) =>
        Assert.Matches(
            "nest|dep",
            Fault(
                $"{{{{ {string.Concat(Enumerable.Repeat(before, 60_000))}{middle}{string.Concat(Enumerable.Repeat(after, 60_000))}{(middle == "if false" ? "; end" : "")} }}}}"
            ).Cause
        );

    private static CalendarTemplateException Fault(string text, TemplateLimits limits = null) =>
        Assert.Throws<CalendarTemplateException>(() =>
            CalendarTemplate.Parse(text).WithLimits(limits ?? new()).Render(Cellar.View)
        );
}
