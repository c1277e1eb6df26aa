using Microsoft.CodeAnalysis;

namespace Calendaring.Tests;

/// <summary>The project references its domain, but not an assembly that the domain uses.</summary>
public class MissingAssemblyTests
{
    private const string Hidden = """
        public class Secret { public int Code { get; set; } public class Part { } }
        public struct Coin { }
        public enum Level { Low }
        public interface IAudited { }
        """;

    private const string Domain = """
        public class Visit : IAudited
        {
            public DateTime Start { get; set; }
            public Secret? Plain { get; set; }
            public Secret[]? Array { get; set; }
            public List<Secret>? List { get; set; }
            public Dictionary<string, List<Coin>>? Deep { get; set; }
            public (int, Coin) Pair { get; set; }
            public Coin? Nullable { get; set; }
            public Secret.Part? Nested { get; set; }
            public Level Level { get; set; }
            public Box<Secret>? Boxed { get; set; }
            public Derived? Derived { get; set; }
            public List<Derived>? DerivedList { get; set; }
            public Audited? Audited { get; set; }
            public Stamp Stamp { get; set; }
            public IWider? Wider { get; set; }
            public Secrets? Secrets { get; set; }
        }

        public class Box<T> { public int Size { get; set; } }
        public class Derived : Secret { public DateTime Start { get; set; } }
        public class Audited : IAudited { public string? Name { get; set; } }
        public struct Stamp : IAudited { public int Number { get; set; } }
        public interface IWider : IAudited { int Width { get; } }
        public class Secrets : List<Secret> { public int Own { get; set; } }
        """;

    private const string Marker = """[assembly: CalendarEventFor<Visit>(Start = "Start")]""";

    private static readonly MetadataReference DomainOnly = BuildDomain();

    [Fact]
    public void Members_without_a_role_do_no_harm() => Assert.Empty(Project(Marker).Messages);

    [Theory]
    [InlineData("Plain")]
    [InlineData("Level")]
    [InlineData("Nullable")]
    [InlineData("Boxed")]
    public void A_role_names_the_assembly_that_it_needs(string member)
    {
        var build = Project(Marker.Replace(")]", $", Title = \"{member}\")]"));

        Assert.Matches("CAL107 .*'Hidden'", Assert.Single(build.Messages));
    }

    [Fact]
    public void A_record_names_the_assembly_of_its_base()
    {
        var build = Project(Marker.Replace("Visit", "Derived"));

        Assert.Contains(build.Messages, message => message.Contains("CAL108"));
        Assert.DoesNotContain(build.Messages, message => message.Contains(".g.cs"));
    }

    [Theory]
    [InlineData("e.item.start; e.item.audited.name; e.item.stamp.number", null)]
    [InlineData("e.item.derived.start; e.item.derived_list[0].start", null)]
    [InlineData("e.item; e.item.audited; e.item.stamp", null)]
    [InlineData("e.item.derived", null)]
    [InlineData("e.item.wider", null)]
    [InlineData("e.item.list.size", "CAL203 .*Hidden")]
    [InlineData("e.item.nullable", "CAL203 .*Hidden")]
    [InlineData("e.item.boxed.size", "CAL203 .*Hidden")]
    [InlineData("e.item.derived.code", "CAL203 .*Hidden")]
    [InlineData("e.item.wider.width", "CAL203 .*Hidden")]
    [InlineData("for secret in e.item.secrets; secret; end", "CAL204")]
    public void A_template_reads_what_it_can_and_is_told_the_rest(string code, string? expected)
    {
        const string Method = """
            static partial class Pages
            {
                [CompiledTemplate("t.sbnhtml")]
                public static partial string Month(MonthView<Visit> view);
            }
            """;

        var build = Project(Marker + Method, "{{ for e in events; " + code + "; end }}");

        if (expected is null)
            Assert.Empty(build.Messages);
        else
            Assert.Matches(expected, Assert.Single(build.Messages));
    }

    private static Build Project(string source, string template = "") =>
        new(source, [("t.sbnhtml", template)], references: DomainOnly);

    private static PortableExecutableReference BuildDomain()
    {
        var hidden = MetadataReference.CreateFromImage(new Build(Hidden, name: "Hidden").Emit());
        var domain = new Build(Domain, name: "Domain", references: hidden);
        return MetadataReference.CreateFromImage(domain.Emit());
    }
}
