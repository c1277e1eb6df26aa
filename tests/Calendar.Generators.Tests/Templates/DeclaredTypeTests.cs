using System.Reflection;

namespace Calendaring.Tests;

public class DeclaredTypeTests
{
    private static readonly Account Ada = new();

    public interface INamed
    {
        string Name { get; }
    }

    public interface IPerson : INamed
    {
        INamed Boss { get; }

        IReadOnlyList<INamed> Team { get; }

        IEnumerable<INamed> Query { get; }

        IReadOnlyDictionary<string, INamed> Roles { get; }

        IEnumerable<IGrouping<int, INamed>> Groups { get; }
    }

    public static TheoryData<string> WaysToAValue =>
        [
            "{{ user.MEMBER }}",
            "{{ user['MEMBER'] }}",
            "{{ x = [user]; x[0].MEMBER }}",
            "{{ func f(u); ret u.MEMBER; end; f user }}",
            "{{ user.boss.MEMBER }}",
            "{{ user.team[0].MEMBER }}",
            "{{ user.team | array.map 'MEMBER' | array.join '' }}",
            "{{ for one in user.query; one.MEMBER; end }}",
            "{{ user.roles['cook'].MEMBER }}",
            "{{ for pair in user.roles; pair.value.MEMBER; end }}",
            "{{ for group in user.groups; for one in group; one.MEMBER; end; end }}",
            "{{ (find 1).MEMBER }}",
        ];

    [Theory]
    [MemberData(nameof(WaysToAValue))]
    public void Both_paths_read_the_declared_member(string way)
    {
        var text = way.Replace("MEMBER", "name");
        var method = Assembly.Load(Compile(text).Emit()).GetType("Pages").GetMethod("M");

        Assert.Equal("Ada", method.Invoke(null, [Cellar.View, Ada, (Func<int, INamed>)Find]));
        Assert.Equal("Ada", Load(text).Render(Cellar.View));
    }

    [Theory]
    [MemberData(nameof(WaysToAValue))]
    public void A_member_that_the_declared_type_lacks_is_hidden(string way)
    {
        var template = Load(way.Replace("MEMBER", "secret"));
        var fault = Assert.Throws<CalendarTemplateException>(() => template.Render(Cellar.View));
        Assert.Matches("^'I(Person|Named)' has no member 'secret'", fault.Cause);
    }

    [Fact]
    public void A_value_that_is_given_twice_is_read_as_each_type()
    {
        var template = Load("{{ user.name }} {{ all.name }} {{ all.secret }} {{ user.name }}");
        Assert.Equal("Ada login s Ada", template.WithExtra("all", Ada).Render(Cellar.View));
    }

    [Theory]
    [InlineData("all.secret; user.secret")]
    [InlineData("x = user; all.secret; x.secret")]
    [InlineData("func f(a, b); ret b.secret; end; f all user")]
    [InlineData("x = { a: all, b: user }; x.b.secret")]
    [InlineData("all.secret; for one in named; one.secret; end")]
    [InlineData("accounts[0].secret; named | array.map 'secret'")]
    public void Another_way_to_a_value_does_not_reveal_what_this_one_hides(string code)
    {
        var fault = Assert.Throws<CalendarTemplateException>(() => RenderTwice(code));
        Assert.Matches("^'I(Person|Named)' has no member 'secret'", fault.Cause);
    }

    [Theory]
    [InlineData("x = user; y = all; x.name + y.name", "Adalogin")]
    [InlineData("x = named[0]; y = accounts[0]; x.name + y.name", "Adalogin")]
    [InlineData("[user == all, named == accounts, $'{user}' == $'{all}']", "[true, true, true]")]
    [InlineData("[user, all, named[0]] | array.uniq | array.size", "1")]
    [InlineData("x = user; [(is_ada all), (is_list named), (has_ada [all])]", "[true, true, true]")]
    [InlineData(
        "x = all; [(object.has_key user 'secret'), (object.has_key x 'secret')]",
        "[false, true]"
    )]
    public void A_value_of_two_types_is_still_one_value(string code, string expected) =>
        Assert.Equal(expected, RenderTwice(code));

    [Fact]
    public void An_object_shows_its_own_class() =>
        Assert.Equal(
            "s",
            Load("{{ any.secret }}").WithExtra<object>("any", Ada).Render(Cellar.View)
        );

    [Fact]
    public void A_record_keeps_its_members_when_it_is_also_an_extra()
    {
        var record = Cellar.View.EventsThisMonth[0].Item;
        var template = Load("{{ x = events_this_month[0].item; y = same; x.tags.size >= 0 }}");
        Assert.Equal(
            "true",
            template.WithExtra<IEquatable<Load>>("same", record).Render(Cellar.View)
        );
    }

    private static string RenderTwice(string code)
    {
        List<Account> accounts = [Ada];
        return Load($"{{{{ {code} }}}}")
            .WithExtra("all", Ada)
            .WithExtra("accounts", accounts)
            .WithExtra<IReadOnlyList<INamed>>("named", accounts)
            .WithExtra("is_ada", (Account account) => account == Ada)
            .WithExtra("is_list", (IReadOnlyList<INamed> list) => list == accounts)
            .WithExtra("has_ada", (IEnumerable<object> list) => list.Contains(Ada))
            .Render(Cellar.View);
    }

    private static INamed Find(int id) => new Account();

    private static CalendarTemplate Load(string text) =>
        CalendarTemplate.Parse(text).WithExtra<IPerson>("user", Ada).WithExtra("find", Find);

    private static Build Compile(string text) =>
        BothPaths.Compile(
            "[CompiledTemplate(\"t.sbnhtml\")] "
                + "public static partial string M(MonthView<Load> view, "
                + "DeclaredTypeTests.IPerson user, Func<int, DeclaredTypeTests.INamed> find);",
            ("t.sbnhtml", text)
        );

    public sealed class Account : IPerson
    {
        public string Name { get; } = "login";

        public string Secret { get; } = "s";

        string INamed.Name => "Ada";

        public INamed Boss => new Account();

        public IReadOnlyList<INamed> Team => new List<Account> { new() };

        public IEnumerable<INamed> Query => Enumerable.Range(0, 1).Select(Find);

        public IReadOnlyDictionary<string, INamed> Roles =>
            new Dictionary<string, INamed> { ["cook"] = Boss };

        public IEnumerable<IGrouping<int, INamed>> Groups => Query.GroupBy(_ => 1);
    }
}
