using System.Buffers;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;
using Radzen;

namespace Calendaring.Benchmarks.Peers;

/// <summary>
/// From a list of records to finished markup, beside Radzen's scheduler as a server prerenders it.
/// </summary>
public class RadzenBenchmarks
{
    private const int DaysInMarch = 31;

    private static readonly ServiceProvider Services = new ServiceCollection()
        .AddRadzenComponents()
        .AddSingleton<Prerendering>()
        .AddSingleton<NavigationManager>(services => services.GetRequiredService<Prerendering>())
        .AddSingleton<IJSRuntime>(services => services.GetRequiredService<Prerendering>())
        .BuildServiceProvider();

    private readonly ArrayBufferWriter<byte> bytes = new();
    private List<Meeting> meetings = [];
    private char[] finished = [];

    public enum Page
    {
        MonthOf3Rows,
        MonthOfAll,
        Week,
        WeekOf20000,
    }

    [ParamsAllValues]
    public Page Shown { get; set; }

    private bool IsWeek => Shown >= Page.Week;

    private int? MaxRows => Shown == Page.MonthOf3Rows ? 3 : null;

    private MonthView<Meeting> Month =>
        meetings.ToCalendar().Month(2026, 3, new() { MaxRows = MaxRows });

    private TimeGridView<Meeting> Week =>
        meetings.ToCalendar().TimeGrid(new LocalDate(2026, 3, 15), 7);

    [GlobalSetup]
    public async Task Setup()
    {
        var count = Shown == Page.WeekOf20000 ? 20_000 : 2_000;
        meetings = IsWeek ? Meeting.Spread(count, firstDay: 15, days: 7) : Meeting.Spread(count);
        finished = Ours().ToCharArray();

        var leastShown = MaxRows * DaysInMarch ?? meetings.Count;
        string[] pages = [Ours(), await Radzen()];
        if (pages.Any(html => html.AsSpan().Count("Meeting ") < leastShown))
            throw new InvalidOperationException("A page lacks some of its events.");
    }

    [Benchmark(Baseline = true)]
    public Task<string> Radzen() =>
        Components.RenderAsync<RadzenPage>(
            Services,
            new()
            {
                ["Meetings"] = meetings,
                ["IsWeek"] = IsWeek,
                ["MaxRows"] = MaxRows,
            }
        );

    [Benchmark]
    public string Ours() => IsWeek ? Week.ToHtml() : Month.ToHtml();

    [Benchmark]
    public int OursToUtf8()
    {
        bytes.ResetWrittenCount();
        if (IsWeek)
            Week.WriteHtml(bytes);
        else
            Month.WriteHtml(bytes);
        return bytes.WrittenCount;
    }

    /// <summary>What any way of returning this page as a string must pay.</summary>
    [Benchmark]
    public string StringAlone() => new(finished);

    /// <summary>There is an address, but no browser yet.</summary>
    private sealed class Prerendering : NavigationManager, IJSRuntime
    {
        public Prerendering() => Initialize("https://example.com/", "https://example.com/");

        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object?[]? args) =>
            InvokeAsync<TValue>(identifier, CancellationToken.None, args);

        public ValueTask<TValue> InvokeAsync<TValue>(
            string identifier,
            CancellationToken cancellationToken,
            object?[]? args
        ) => new(default(TValue)!);
    }
}
