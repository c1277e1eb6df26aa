using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Tests;

public class TemplateMethodTests
{
    private const string Method =
        "[CompiledTemplate(\"t.sbnhtml\")] public static partial string Month(MonthView<Load> view, string heading);";

    private const string Template = """
        <h1>{{ heading }}</h1>
        {{ total = 0; for e in events_this_month -}}
        <p>{{ if e.item.grape == "Red" }}{{ e.item.site?.name ?? e.title }}{{ end }}</p>
        {{ total += e.item.tons; end; total }}
        """;

    [Fact]
    public Task Generated_code_is_readable_and_points_at_the_template() =>
        Verify(BothPaths.Compile(Method, ("t.sbnhtml", Template)).Generated);

    [Fact]
    public void A_method_may_be_generic_nested_or_an_extension() =>
        Assert.Equal(
            "7|7",
            new Build(
                """
                public interface IRoom { int Room { get; } }
                [CalendarEvent] public record V([EventStart] DateOnly Day, int Room) : IRoom;
                namespace @class.Deep { partial record struct Outer<A> { public partial interface IPages {
                    [CompiledTemplate("./x/../t.sbntxt")] public static partial void Write<T>(MonthView<T> @event, System.IO.StringWriter page, A[] caller) where T : IRoom;
                } } }
                public static partial class Test
                {
                    [CompiledTemplate("t.sbntxt")] private static partial string Text<T>(this MonthView<T> view) where T : class, IRoom;
                    public static object Run()
                    {
                        var view = new[] { new V(new(2026, 6, 9), 7) }.ToCalendar().Month(2026, 6);
                        var page = new System.IO.StringWriter();
                        @class.Deep.Outer<int>.IPages.Write(view, page, []);
                        return page + "|" + view.Text();
                    }
                }
                """,
                [
                    (
                        "t.sbntxt",
                        "{{ for event in events_this_month; class = event.item.room; class; end }}"
                    ),
                ]
            ).Run()
        );

    [Fact]
    public void An_unrelated_edit_adds_no_code_again_and_a_templates_edit_does()
    {
        var build = BothPaths.Compile(Method, ("t.sbnhtml", Template));
        var unrelated = build
            .Driver.RunGenerators(
                build.Input.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Unrelated { }"))
            )
            .GetRunResult();
        Assert.Equal(
            IncrementalStepRunReason.Cached,
            unrelated
                .Results.SelectMany(result =>
                    result.TrackedOutputSteps.Values.SelectMany(steps => steps)
                )
                .Single()
                .Outputs.Single()
                .Reason
        );

        var edited = build
            .Driver.ReplaceAdditionalTexts([new Build.Extra("/user/t.sbnhtml", "edited")])
            .RunGenerators(build.Input)
            .GetRunResult();
        Assert.Contains("\"edited\"", edited.GeneratedTrees.Single().ToString());
    }
}
