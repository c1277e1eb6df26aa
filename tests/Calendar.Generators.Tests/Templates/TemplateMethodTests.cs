using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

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
    public Task Includes_and_functions_say_where_they_come_from()
    {
        const string page = """
            {{ func label(text); ret text + ":"; end -}}
            {{ include "part.sbnhtml" caption: (label heading) }}
            """;
        const string part = """
            <p class="a-class-with-a-long-name another-class-with-a-long-name">Loads of this month</p>
            <h2>{{ $caption }} {{ events_this_month | array.map "item.tons" | array.join ", " }}</h2>
            """;

        var build = BothPaths.Compile(Method, ("t.sbnhtml", page), ("part.sbnhtml", part));

        Assert.Empty(build.Messages);
        return Verify(build.Generated);
    }

    [Fact]
    public void A_debugger_stops_once_at_each_statement_of_the_template()
    {
        const string page = """
            {{ for day in days
            include "part.sbnhtml"
            end
            heading }}
            """;
        var build = BothPaths.Compile(
            Method,
            ("t.sbnhtml", page),
            ("part.sbnhtml", "{{ day.day }}")
        );
        var tree = build.Driver.GetRunResult().GeneratedTrees.Single();
        var render = tree.GetRoot()
            .DescendantNodes()
            .OfType<LocalFunctionStatementSyntax>()
            .First();

        var stops = render
            .DescendantNodes()
            .OfType<StatementSyntax>()
            .Where(statement =>
                tree.GetLineVisibility(statement.SpanStart) != LineVisibility.Hidden
            )
            .Select(statement => tree.GetMappedLineSpan(statement.Span))
            .Select(span => $"{span.Path}({span.StartLinePosition.Line + 1})");

        Assert.Equal(
            [
                "/user/t.sbnhtml(1)",
                "/user/t.sbnhtml(2)",
                "/user/part.sbnhtml(1)",
                "/user/t.sbnhtml(4)",
            ],
            stops
        );
    }

    [Theory]
    [InlineData("class Number; class LoopCounter; class Exception;", "", "")]
    [InlineData("namespace Shop { class Number; namespace LoopCounter { } }", "", "")]
    [InlineData("global using Number = System.Int32;", "", "")]
    [InlineData("global using Other; namespace Other { class Number; }", "", "")]
    [InlineData("class Base { protected int Number; }", ": Base", "")]
    [InlineData("", "<Number, TemplateWriter>", "")]
    [InlineData("", "", "int Number; class LoopCounter; void Exception() { }")]
    public void A_users_name_never_hides_a_type_that_the_code_needs(
        string outside,
        string afterName,
        string members
    )
    {
        var source = $$"""
            {{outside}}
            namespace Shop.Web
            {
                partial class Pages{{afterName}}
                {
                    {{members}}
                    [CompiledTemplate("t.sbnhtml")]
                    public static partial string Month<T>(MonthView<T> view);
                }
            }
            """;

        var build = new Build(source, [("t.sbnhtml", "{{ for day in days; day.day + 1; end }}")]);

        Assert.NotEmpty(build.Emit());
    }

    [Fact]
    public void A_templates_name_never_hides_a_type_that_the_code_needs()
    {
        const string template =
            "{{ number(x) = x + 1; LoopCounter = 1; for n in 1..2; number n; end }}";

        Assert.Equal("23", new BothPaths([("t.sbnhtml", template)]).Render("t.sbnhtml"));
    }

    [Fact]
    public void A_name_that_a_Razor_component_may_take_is_written_in_full()
    {
        var build = BothPaths.Compile(
            Method,
            ("t.sbnhtml", "{{ year + 1 }}"),
            ("Number.razor", "")
        );

        Assert.Contains("global::Calendaring.CompilerServices.Number.Of(1)", build.Generated);
    }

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
