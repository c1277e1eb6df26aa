namespace Calendaring.Views.Kpi;

/// <summary>The label, colours and mark of each <see cref="KpiLevel"/>.</summary>
internal readonly struct KpiLevelCategories(CalendarText text)
{
    /// <summary>In the order of the levels.</summary>
    public EventCategory[] All { get; } =
    [
        Category("success", text.Success, color: "#c9ecd3", textColor: "#11452a", mark: "✓"),
        Category("warning", text.Warning, color: "#fbdf9b", textColor: "#563a00", mark: "!"),
        Category("danger", text.Danger, color: "#c43c32", textColor: "#ffffff", mark: "×"),
    ];

    public EventCategory this[KpiLevel level] => All[(int)level];

    private static EventCategory Category(
        string name,
        string label,
        string color,
        string textColor,
        string mark
    ) => new EventCategory(name, color, textColor, label).Finish(fallback: null, mark);
}
