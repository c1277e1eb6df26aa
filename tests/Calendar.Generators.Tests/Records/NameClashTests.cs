using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Tests;

/// <summary>Generated code writes short type names, which none of the user's may disturb.</summary>
public class NameClashTests
{
    /// <summary>Members that call for nearly every piece of generated code.</summary>
    private const string Members = """
        [EventDate] public System.DateTime A { get; init; }
        [EventStart] public NodaTime.LocalTime B { get; set; }
        [EventDuration] public NodaTime.Duration C { get; set; }
        [EventZone] public NodaTime.DateTimeZone? D { get; set; }
        [EventRepeat] public Calendaring.RepeatRule? E { get; set; }
        [EventAddedDates] public System.Collections.Generic.List<System.DateOnly>? F { get; set; }
        [EventQuantity(Unit = "t"), EventSubtitle] public double G { get; set; }
        """;

    /// <summary>Each type that the accessor and the query name without qualifying it.</summary>
    private static readonly string[] ShortNames = FindShortNames();

    [Fact]
    public void A_record_may_have_any_name_that_generated_code_uses() =>
        AssertCleanForEachName(name => $$"""[CalendarEvent] class {{name}} { {{Members}} }""");

    [Fact]
    public void A_type_that_a_record_holds_may_have_any_such_name() =>
        AssertCleanForEachName(name =>
            $$"""
                class {{name}} { public int Z { get; set; } }
                [CalendarEvent] class V { {{Members}} public {{name}}? H { get; set; } }
                """
        );

    [Fact]
    public void An_enum_may_have_any_such_name_or_that_of_a_member_of_the_accessor() =>
        AssertCleanForEachName(
            name =>
                $$"""
                    enum {{name}} { Z }
                    [CalendarEvent]
                    class V { {{Members}} [EventSlot] public {{name}} H { get; set; } }
                    """,
            alsoTry: ["Unit", "Slots", "Instance"]
        );

    [Fact]
    public void A_type_parameter_may_have_any_such_name() =>
        AssertCleanForEachName(name =>
            $$"""[CalendarEvent] class V<{{name}}> where {{name}} : struct { {{Members}} }"""
        );

    [Fact]
    public void Two_types_with_one_short_name_stay_apart()
    {
        var build = new Build(
            """
            namespace Hr { record Site(int Desks); }
            namespace Farm { record Site(int Acres); }
            [CalendarEvent] record V([EventStart] DateOnly Day, Hr.Site Office, Farm.Site Field);
            """
        );
        Assert.Empty(build.Messages);
    }

    [Fact]
    public void A_record_may_have_the_name_of_a_class_that_is_generated_for_another()
    {
        var build = new Build(
            """
            [CalendarEvent] record V([EventStart] DateOnly Day, VQuery Query, VAccessor Accessor);
            [CalendarEvent] record VQuery([EventStart] DateOnly Day);
            [CalendarEvent] record VAccessor([EventStart] DateOnly Day);
            """
        );
        Assert.Empty(build.Messages);
    }

    /// <summary>One build serves for all names, with a namespace for each.</summary>
    private static void AssertCleanForEachName(
        Func<string, string> declare,
        string[] alsoTry = null
    )
    {
        var namespaces = ShortNames
            .Concat(alsoTry ?? [])
            .Select(name => $"namespace In{name} {{ {declare(name)} }}");
        Assert.Empty(new Build(string.Join('\n', namespaces)).Messages);
    }

    private static string[] FindShortNames()
    {
        var build = new Build(
            $$"""
            enum K { Z }
            [CalendarEvent] class V { {{Members}} [EventSlot] public K H { get; set; } }
            """
        );
        var tree = Assert.Single(build.Driver.GetRunResult().GeneratedTrees);
        var model = build.Output.GetSemanticModel(tree);
        var libraryTypes = tree.GetRoot()
            .DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => model.GetSymbolInfo(name).Symbol is INamedTypeSymbol && !name.IsVar)
            .Select(name => name.Identifier.Text)
            .Except(["V", "K"]);
        return [.. libraryTypes, "UnsafeAccessor", "UnsafeAccessorAttribute"];
    }
}
