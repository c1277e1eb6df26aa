using System.Buffers;
using System.Net;
using System.Text;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.Benchmarks.Templates;

/// <summary>One month's markup, made in four ways from a view that is already laid out.</summary>
public partial class TemplateBenchmarks
{
    private static readonly ServiceProvider Services =
        new ServiceCollection().BuildServiceProvider();

    private readonly ArrayBufferWriter<byte> bytes = new();
    private readonly StringBuilder builder = new();
    private MonthView<Meeting> view = null!;
    private CalendarTemplate loaded = null!;

    [Params(200, 2_000)]
    public int Events { get; set; }

    [GlobalSetup]
    public async Task Setup()
    {
        view = Meeting.Spread(Events).ToCalendar().Month(2026, 3);
        using var source = new StreamReader(
            typeof(TemplateBenchmarks).Assembly.GetManifestResourceStream("month.sbnhtml")!
        );
        loaded = CalendarTemplate.Parse(await source.ReadToEndAsync());
        if (new[] { Compiled(), Loaded(), HandWritten(), await Razor() }.Distinct().Count() > 1)
            throw new InvalidOperationException("The four ways give different markup.");
    }

    [Benchmark(Baseline = true)]
    public string Compiled() => Month(view);

    [Benchmark]
    public int CompiledToUtf8()
    {
        bytes.ResetWrittenCount();
        Month(view, bytes);
        return bytes.WrittenCount;
    }

    [Benchmark]
    public string HandWritten()
    {
        builder.Clear();
        foreach (var day in view.Days)
        {
            builder
                .Append("<div class=\"")
                .Append(day.Classes)
                .Append("\"><h3>")
                .Append(day.Day)
                .Append("</h3>");
            foreach (var e in day.Events)
            {
                builder
                    .Append("<p data-id=\"")
                    .Append(e.Item.Id)
                    .Append("\" title=\"")
                    .Append(WebUtility.HtmlEncode(e.Item.Room))
                    .Append("\">");
                if (!e.IsAllDay)
                    builder.Append("<time>").Append(e.StartText).Append("</time>");
                builder.Append(WebUtility.HtmlEncode(e.Title)).Append("</p>");
            }
            builder.Append("</div>");
        }
        return builder.ToString();
    }

    [Benchmark]
    public Task<string> Razor() =>
        Components.RenderAsync<MonthComponent>(
            Services,
            new() { [nameof(MonthComponent.View)] = view }
        );

    [Benchmark]
    public string Loaded() => loaded.Render(view);

    [CompiledTemplate("Templates/month.sbnhtml")]
    private static partial string Month(MonthView<Meeting> view);

    [CompiledTemplate("Templates/month.sbnhtml")]
    private static partial void Month(MonthView<Meeting> view, IBufferWriter<byte> output);
}
