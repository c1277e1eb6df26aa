using System.Reflection;

namespace Calendaring.Tests;

/// <summary>JSON shows of an extra what its declared type does, on both paths.</summary>
public class JsonExtraTests
{
    private const string Advice = "Name the members that you want, as in { name: user.name }.";
    private const string AdaAsNamed = """{"name":"Ada"}""";

    private static readonly Account Ada = new("Ada", "secret");

    public interface INamed
    {
        string Name { get; }
    }

    [Fact]
    public void An_extra_and_all_that_it_leads_to_are_written_as_declared()
    {
        var crew = new Crew(Ada, [new Account("Bo", "secret")], new() { ["cook"] = null });
        Func<int, INamed> find = _ => new Account("Cy", "secret");
        new WithExtras(
            "JsonExtraTests.Crew crew, Func<int, JsonExtraTests.INamed> find",
            [crew, find],
            template => template.WithExtra("crew", crew).WithExtra("find", find)
        ).Agree(
            (
                "crew | object.to_json",
                """{"boss":{"name":"Ada"},"hands":[{"name":"Bo"}],"roles":{"cook":null}}"""
            ),
            ("crew.boss | object.to_json", AdaAsNamed),
            ("[1, (find 1)] | object.to_json", """[1,{"name":"Cy"}]"""),
            ("crew.hands | array.reverse | object.to_json", """[{"name":"Bo"}]"""),
            ("func f(x); ret object.to_json x; end; f crew.boss", AdaAsNamed)
        );
    }

    [Fact]
    public void A_value_that_may_be_either_of_two_types_is_refused() =>
        new WithExtras(
            "JsonExtraTests.INamed user, JsonExtraTests.Account all",
            [Ada, Ada],
            template => template.WithExtra<INamed>("user", Ada).WithExtra("all", Ada)
        ).Agree(
            (
                "user | object.to_json",
                $"Cannot tell whether to write the value as 'Account' or as 'INamed'. {Advice}"
            )
        );

    [Fact]
    public void A_class_that_nothing_declares_is_refused() =>
        new WithExtras("object any", [Ada], template =>
            template.WithExtra<object>("any", Ada)
        ).Agree(("any | object.to_json", $"Cannot write an Account as JSON. {Advice}"));

    [Theory]
    [InlineData("user", AdaAsNamed)]
    [InlineData("[user, 1]", """[{"name":"Ada"},1]""")]
    [InlineData(
        "events[0].item",
        """{"day":"2026-06-01","host":{"name":"Bo"},"payer":{"name":"Cy","pin":7}}"""
    )]
    public void A_class_that_the_record_also_has_is_written_as_declared(string value, string json)
    {
        const string Source = """
            public interface INamed { string Name { get; } }
            public record Person(string Name, int Pin) : INamed;
            [CalendarEvent]
            public record Visit([EventStart] DateOnly Day, INamed Host, Person Payer);

            public static partial class Pages
            {
                [CompiledTemplate("t.sbntxt")]
                private static partial string M(MonthView<Visit> view, INamed user);

                public static string[] Both(string text)
                {
                    var visit = new Visit(new(2026, 6, 1), new Person("Bo", 6), new("Cy", 7));
                    var view = new[] { visit }.ToCalendar().Month(2026, 6);
                    INamed user = new Person("Ada", 5);
                    var loaded = CalendarTemplate.Parse(text).WithExtra("user", user);
                    return [M(view, user), loaded.Render(view)];
                }
            }
            """;
        var text = $"{{{{ {value} | object.to_json }}}}";
        var pages = Assembly.Load(new Build(Source, [("t.sbntxt", text)]).Emit()).GetType("Pages");

        Assert.Equal([json, json], (string[])pages.GetMethod("Both").Invoke(null, [text]));
    }

    public sealed record Account(string Name, string Secret) : INamed;

    public sealed record Crew(INamed Boss, List<INamed> Hands, Dictionary<string, INamed> Roles);
}
