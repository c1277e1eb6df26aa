using System.ComponentModel;

namespace Calendaring.CompilerServices;

/// <summary>
/// Our own template functions. In every function class, a method's name in snake_case is its name in templates,
/// and a first parameter of <see cref="TemplateWriter"/> is filled in.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CalendarFunctions
{
    /// <summary>Marks text as markup, so that it prints unescaped.</summary>
    public static Markup Raw(string? text) => Markup.Html(text);

    /// <summary>A date, or a timestamp, by a .NET pattern in the calendar's culture. An instant is shown in the calendar's zone.</summary>
    public static string? FormatDate(TemplateWriter page, object? value, string? pattern = "d")
    {
        if (value is null)
            return null;
        var time = value switch
        {
            LocalTime local => new EventTime(TimeForm.WallClock, local.TickOfDay),
            TimeOnly only => new EventTime(TimeForm.WallClock, only.Ticks),
            _ => ValueText.TimeOf(value),
        };
        if (!time.HasValue)
            throw page.Fault($"A date or a time is needed, but the value is {ValueText.KindOf(value)}.");
        var clock = new ZoneClock(page.Zone);
        var offset = clock.OffsetSecondsAt(time.IsInstant ? time.UtcTicks : clock.ToUtc(time.Ticks));
        return page.Formats.Format(time.IsInstant ? Epoch.Clamp(clock.ToWall(time.UtcTicks)) : time.Ticks, pattern ?? "d", offset);
    }

    /// <summary>The same as <see cref="FormatDate"/>, with the short time as the default pattern.</summary>
    public static string? FormatTime(TemplateWriter page, object? value, string? pattern = "t") => FormatDate(page, value, pattern ?? "t");

    /// <summary>A number by a .NET pattern in the calendar's culture; by default grouped, with up to two decimals.</summary>
    public static string? FormatNumber(TemplateWriter page, Number value, string? pattern = null) =>
        value.HasValue ? MathFunctions.Format(page, value, pattern ?? "#,0.##", page.Formats.Culture) : null;

    /// <summary>The address if it is relative, http, https, mailto or tel; otherwise null.</summary>
    public static string? SafeUrl(string? url) => Calendaring.SafeUrl.Check(url);

    /// <summary>The colour as CSS hex; null if the text is no colour.</summary>
    public static string? SafeColor(string? color) => CssColor.Parse(color)?.ToString();
}
