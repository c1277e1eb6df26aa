namespace Calendaring.Tests.Editor;

/// <summary>Records in memory, behind every handler. It is Tuesday 9 June 2026, 10:00 in Berlin.</summary>
public sealed class Shelf<T>(
    Func<IEnumerable<T>, EventCalendar<T>> toCalendar,
    Func<T, int, T> withId
)
{
    public List<T> Items { get; } = [];

    public Func<T, bool> CanEdit { get; set; } = _ => true;

    public Func<T, T> Prepare { get; set; } = item => item;

    public Func<EditorView, string> Form { get; set; } = view => view.ToHtml();

    public bool InViewersZone { get; set; }

    public CalendarSetup<T> Setup =>
        field ??= new()
        {
            Source = _ => Task.FromResult<IEnumerable<T>>([.. Items]),
            Calendar = (items, http) =>
                toCalendar(items)
                    .InZone("Europe/Berlin")
                    .InCulture(http.Request.Query["culture"].FirstOrDefault() ?? "en-GB")
                    .WithClock(ClockAt("06-09 08:00")),
            Save = Replace,
            Update = Replace,
            Create = added => Store(() => Add(added.Item)),
            Delete = gone => Store(() => Items.Remove(gone.Item)),
            CanEdit = (item, _) => CanEdit(item),
            Prepare = (item, _) => Prepare(item),
            Form = view => Form(view),
            RefuseConflicts = true,
            InViewersZone = InViewersZone,
            Views =
            {
                {
                    "week",
                    items =>
                        items.Week(
                            items.Today,
                            new()
                            {
                                FirstHour = 8,
                                LastHour = 18,
                                HourHeight = 60,
                            }
                        )
                },
                { "month", items => items.Month() },
            },
        };

    /// <summary>The starts in June, as in "09 10:00".</summary>
    public string Starts =>
        string.Join(
            ", ",
            toCalendar(Items)
                .InZone("Europe/Berlin")
                .Between(June(1), June(30))
                .Select(found => $"{found.Start.LocalDateTime:dd HH:mm}")
        );

    private static Task<EditResult> Store(Action change)
    {
        change();
        return Task.FromResult(EditResult.Saved);
    }

    private void Add(T item) => Items.Add(withId(item, 100 + Items.Count));

    private Task<EditResult> Replace(CalendarEdit<T> edit) =>
        Store(() =>
        {
            Items[Items.IndexOf(edit.Original)] = edit.Changed;
            foreach (var added in edit.Added)
                Add(added);
        });
}

public static class Shelf
{
    public static Shelf<Lesson> OfLessons() =>
        new(
            lessons => lessons.ToCalendar().WithSlots(new("Studio"), new("Hall")),
            (lesson, id) => lesson with { Id = id }
        );
}
