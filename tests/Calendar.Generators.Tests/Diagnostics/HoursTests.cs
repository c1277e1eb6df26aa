using Microsoft.CodeAnalysis.Diagnostics;

namespace Calendaring.Tests;

public class HoursTests
{
    [Theory]
    [InlineData("calendar.WithHours(\"Mo-Fx 09:00-17:00\")", "CAL305", "Fx")]
    [InlineData("OpeningHours.Parse(@\"Mo 09:00-17:00; PH off\")", "CAL305", "PH")]
    [InlineData("calendar.WithHours(\"Mo \" + \"9-5\")", "CAL305", "\"Mo \" + \"9-5\"")]
    [InlineData("calendar.WithHours(\"24/7\", zone: \"Mars\")", "CAL301", "zone: \"Mars\"")]
    [InlineData("calendar.WithCapacity(-1)", "CAL302", "-1")]
    public async Task A_constant_mistake_is_marked_where_it_is(
        string call,
        string id,
        string marked
    )
    {
        var build = new Build($"class C {{ object M(EventCalendar<int> calendar) => {call}; }}");

        var analysis = build.Output.WithAnalyzers([new Generators.SettingsAnalyzer()]);
        var found = Assert.Single(await analysis.GetAnalyzerDiagnosticsAsync());

        var source = await found.Location.SourceTree.GetTextAsync();
        Assert.Equal((id, marked), (found.Id, source.ToString(found.Location.SourceSpan)));
    }
}
