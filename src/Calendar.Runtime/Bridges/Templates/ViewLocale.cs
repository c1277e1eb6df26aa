using System.Globalization;
using Calendaring.Settings;
using Calendaring.Settings.Categories;

namespace Calendaring.Bridges.Templates;

/// <summary>
/// The zone and the culture that a template shows a view's dates and numbers in. With
/// <see cref="RecordMembers"/>, it is all that Calendar.Templates knows of the engine.
/// </summary>
internal readonly struct ViewLocale(CalendarView view)
{
    private readonly CalendarSettings settings = view.Settings;
    private readonly CultureFormats formats = view.Settings.Formats;

    public DateTimeZone Zone { get; } = view.Settings.Zone;

    /// <summary>The culture for numbers. Dates go through <see cref="FormatTime"/>.</summary>
    public CultureInfo Culture => formats.Culture;

    /// <summary>A culture that a template names, found as <c>InCulture</c> finds one.</summary>
    /// <exception cref="ArgumentException">There is no such culture.</exception>
    public static CultureInfo FindCulture(string name) => Cultures.Find(name);

    /// <summary>The enum's value that a category stands for; null if it stands for none.</summary>
    public static object? EnumValueOf(EventCategory category) =>
        category.EnumType is { } type && Enum.TryParse(type, category.Name, out var value)
            ? value
            : null;

    /// <summary>The place of each of one role's categories, in the legend's order.</summary>
    /// <param name="categories">Without repeats.</param>
    public Dictionary<EventCategory, int> PlacesOf(IReadOnlyList<EventCategory> categories)
    {
        CategorySet[] roles = [settings.Statuses, settings.Types, settings.Slots];
        var declaring = roles.FirstOrDefault(role => role.Declared.Intersect(categories).Any());
        var sorted = (declaring ?? settings.Slots).Sort(categories, Culture);
        return sorted.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
    }

    /// <summary>Formats a time by a .NET pattern, as the view's own labels are.</summary>
    /// <param name="wallTicks">The time on the wall clock of <see cref="Zone"/>.</param>
    /// <param name="pattern">A standard or custom pattern.</param>
    /// <param name="offsetSeconds">The zone's offset then, for patterns that show it.</param>
    public string FormatTime(long wallTicks, string pattern, int offsetSeconds) =>
        formats.Format(wallTicks, pattern, offsetSeconds);
}
