using System.Buffers;
using System.Text;

namespace Calendaring.Tests;

public sealed class LoadedTemplateTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData(
        "\n {{ days[0].clases }}",
        "template(2,13): 'CalendarDay' has no member 'clases'. Did you mean 'classes'?"
    )]
    [InlineData(
        "{{ mnth }}",
        "template(1,4): 'mnth' is not a member of the view, a variable or a function. Did you mean 'month'?"
    )]
    [InlineData("{{ events[0].tons }}", "Did you mean 'item.tons'?")]
    [InlineData(
        "{{ events[0].item.grape == 'Rde' }}",
        "'Grape' has no member 'Rde'. Did you mean 'Red'?"
    )]
    [InlineData("{{ title | upcase }}", "Did you mean 'string.upcase'?")]
    [InlineData("{{ first_date | format_date 'YYYY-MM-DD' }}", "no .NET date pattern")]
    [InlineData("{{ days[0] }}", "Cannot print a CalendarDay.")]
    [InlineData(
        "{{ month | string.upcas }}",
        "'string' has no member 'upcas'. Did you mean 'upcase'?"
    )]
    [InlineData("{{ events_this_month | array.map 'titel' }}", "Did you mean 'title'?")]
    [InlineData("{{ events_this_month[0].item.secret }}", "has no member 'secret'")]
    [InlineData("{{ next }}", "'next' is not a member")]
    [InlineData("{{ events_this_month[0].item.block = 'x' }}", "only read")]
    [InlineData("{{ events_this_month[0].item.tags[0] = 'x' }}", "only read")]
    [InlineData("{{ events_this_month[0].item.bins['north'] = 1 }}", "only read")]
    [InlineData("{{ string.upcase = 1 }}", "only read")]
    [InlineData("{{ object.eval '1' }}", "'object.eval' is not supported")]
    [InlineData("{{ regex.match 'a' 'a' }}", "'regex' is not supported")]
    [InlineData("{{ include 'a.sbnhtml' }}", "Use CalendarTemplate.Load")]
    [InlineData("{{ for d in days }}", "template(1,")]
    public void Mistakes_are_errors_that_say_where(string template, string message) =>
        Assert.Contains(message, Fault(() => CalendarTemplate.Parse(template)));

    [Theory]
    [InlineData("{{ while true; end }}", "MaxLoopSteps")]
    [InlineData("{{ for i in 1..2000000000; end }}", "MaxLoopSteps")]
    [InlineData("{{ a = [1]; while true; a = a + a; end }}", "MaxLoopSteps")]
    [InlineData("{{ a = []; a[2000000000] = 1 }}", "MaxListLength")]
    [InlineData("{{ s = 'x'; while true; s = s + s; end }}", "MaxOutputLength")]
    [InlineData("{{ 'x' * 2000000000 }}", "MaxOutputLength")]
    [InlineData("{{ 'x' | string.pad_left 2000000000 }}", "MaxOutputLength")]
    [InlineData("{{ 1 | math.format 'F999999999' }}", "MaxOutputLength")]
    [InlineData("{{ for i in 1..1000 }}twenty characters...{{ end }}", "MaxOutputLength")]
    [InlineData("{{ func f; f; end; f }}", "MaxDepth")]
    public void A_runaway_template_names_the_limit_that_it_passed(string template, string limit)
    {
        var limits = new TemplateLimits { MaxLoopSteps = 10_000, MaxOutputLength = 10_000 };

        var message = Fault(() => CalendarTemplate.Parse(template).WithLimits(limits));

        Assert.Contains(limit, message);
    }

    [Fact]
    public void An_endless_template_runs_out_of_time()
    {
        var limits = new TemplateLimits
        {
            MaxLoopSteps = int.MaxValue,
            Timeout = TimeSpan.FromMilliseconds(1),
        };
        var endless = CalendarTemplate.Parse("{{ while true; end }}");

        Assert.Contains("TemplateLimits.Timeout", Fault(() => endless.WithLimits(limits)));
    }

    [Fact]
    public void A_page_of_100000_events_and_50_MB_is_whole()
    {
        var title = new string('x', 500);
        var view = Enumerable
            .Range(0, 100_000)
            .Select(i => new Load(i, title, At("06-09 08:00"), At("06-09 08:00"), Grape.Red, 0))
            .ToCalendar()
            .Month(2026, 6);
        var template = CalendarTemplate.Parse(
            "{{ for d in days; for e in d.events; e.title; end; end }}"
        );

        Assert.Equal(50_000_000, template.Render(view).Length);
    }

    [Fact]
    public void Extras_are_values_and_functions()
    {
        var template = CalendarTemplate
            .Parse(
                "{{ signed_in.name }} {{ price 2 'White' }} "
                    + "{{ [1, 2] | array.each @twice }} {{ kind.assembly ?? '' }}"
            )
            .WithExtra("signedIn", new { Name = "<A>" })
            .WithExtra("price", (decimal tons, Grape grape) =>
                tons * (grape == Grape.White ? 1.5m : 2)
            )
            .WithExtra("twice", (int n) => 2 * n);
        Assert.Equal(
            "&lt;A&gt; 3.0 [2, 4] ",
            template.WithExtra("kind", new { Assembly = "" }).Render(Cellar.View)
        );
        Assert.Contains(
            "has no member 'assembly'",
            Fault(() => template.WithExtra("kind", typeof(int)))
        );
    }

    [Fact]
    public void A_template_can_change_what_it_made_itself()
    {
        var template = CalendarTemplate.Parse(
            "{{ a = [1]; a[1] = 5; o = {}; o['x'] = 2; a }} {{ o.x }} {{ o | object.values }}"
        );

        Assert.Equal("[1, 5] 2 [2]", template.Render(Cellar.View));
    }

    [Fact]
    public void Includes_are_relative_to_the_including_file_and_escaped_once()
    {
        Write("parts/b.sbnhtml", "<b>{{ $1 }}{{ $end }}</b>");
        Write("parts/a.sbnhtml", "\uFEFF{{ include 'b.sbnhtml' '<' end: '&' }}");
        var main = Write("main.sbnhtml", "{{ include 'parts/a.sbnhtml' }}");

        Assert.Equal("<b>&lt;&amp;</b>", CalendarTemplate.Load(main).Render(Cellar.View));
    }

    [Theory]
    [InlineData("../outside.sbnhtml")]
    [InlineData("../site-two/page.sbnhtml")]
    [InlineData("link/outside.sbnhtml")]
    [InlineData("ROOT/outside.sbnhtml")]
    public void An_include_cannot_leave_the_root(string path)
    {
        Write("outside.sbnhtml", "outside");
        Write("site-two/page.sbnhtml", "outside");
        var main = Write(
            "site/main.sbnhtml",
            $"{{{{ include `{path.Replace("ROOT", folder.FullName)}` }}}}"
        );
        Directory.CreateSymbolicLink(Path.Combine(folder.FullName, "site/link"), folder.FullName);
        Assert.Contains("outside the template's root", Fault(() => CalendarTemplate.Load(main)));
        Assert.Equal(
            "outside",
            CalendarTemplate.Load(main, root: folder.FullName).Render(Cellar.View)
        );
    }

    [Fact]
    public void Files_are_UTF_8_or_have_a_byte_order_mark()
    {
        var path = Write("a.sbntxt", "");
        File.WriteAllText(path, "é {{ '<' }}", Encoding.Unicode);
        Assert.Equal("é <", CalendarTemplate.Load(path).Render(Cellar.View));
        File.WriteAllText(path, "é ", Encoding.Latin1);
        Assert.Contains("not UTF-8", Fault(() => CalendarTemplate.Load(path)));
    }

    [Fact]
    public void Writers_get_the_same_text_even_with_surrogate_pairs_at_a_flush()
    {
        var template = CalendarTemplate.Parse(
            "{{ for i in 1..30000; '🍇' | string.slice 0 1; '🍇' | string.slice 1 1; "
                + "i % 3 == 0 ? 'x' : ''; end }}"
        );
        var text = new StringWriter();
        var bytes = new ArrayBufferWriter<byte>();

        var expected = template.Render(Cellar.View);
        template.Render(Cellar.View, text);
        template.Render(Cellar.View, bytes);

        Assert.Equal(expected, text.ToString());
        Assert.Equal(expected, Encoding.UTF8.GetString(bytes.WrittenSpan));
    }

    [Fact]
    public void A_writers_own_failure_is_not_blamed_on_the_template()
    {
        var closed = new StringWriter();
        closed.Dispose();
        Assert.Throws<ObjectDisposedException>(() =>
            CalendarTemplate.Parse("{{ for i in 1..9999; i; end }}").Render(Cellar.View, closed)
        );
    }

    private static string Fault(Func<CalendarTemplate> template) =>
        Assert.Throws<CalendarTemplateException>(() => template().Render(Cellar.View)).Message;

    private string Write(string name, string text)
    {
        var path = Path.Combine(folder.FullName, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }
}
