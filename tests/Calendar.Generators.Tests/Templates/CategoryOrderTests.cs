using System.Reflection;

namespace Calendaring.Tests;

public class CategoryOrderTests
{
    /// <summary>The values, the declaration, the legend and the alphabet each give another order.</summary>
    private const string Source = """
        public enum Rank { Medium = 2, High = 3, Low = 1, Urgent = 3 }

        [CalendarEvent]
        public record Job(
            [EventStart] DateOnly Day,
            [EventStatus] Rank Rank,
            [EventType] string Kind);

        public static partial class Pages
        {
            [CompiledTemplate("t.sbntxt")]
            public static partial string M(MonthView<Job> view);

            public static MonthView<Job> View() =>
                new[] { Rank.Low, Rank.Medium, Rank.High, (Rank)9 }
                    .Select((rank, i) => new Job(new(2026, 6, 1 + i), rank, "LMHA"[i..]))
                    .ToCalendar()
                    .WithStatuses([new EventCategory("High")])
                    .Month(2026, 6);
        }
        """;

    [Theory]
    [InlineData("e.status >= 'Medium'", "-+++")]
    [InlineData("'Urgent' > e.status", "++--")]
    [InlineData("e.status > events[1].status", "--++")]
    [InlineData("e.status <= events[1].item.rank", "++--")]
    [InlineData("e.type >= 'L'", "++--")]
    public void A_category_from_an_enum_is_ordered_by_its_values(string test, string expected)
    {
        var text = $"{{{{ for e in events; ({test}) ? '+' : '-'; end }}}}";
        var pages = Assembly.Load(new Build(Source, [("t.sbntxt", text)]).Emit()).GetType("Pages");
        var view = (CalendarView)pages.GetMethod("View").Invoke(null, []);

        Assert.Equal(expected, pages.GetMethod("M").Invoke(null, [view]));
        Assert.Equal(expected, CalendarTemplate.Parse(text).Render(view));
    }
}
