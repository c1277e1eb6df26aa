using System.ComponentModel;
using System.Text;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

/// <summary>
/// Our own template functions. In every function class, a method's name in snake_case is its name
/// in templates, and a first parameter of <see cref="TemplateWriter"/> is filled in.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CalendarFunctions
{
    /// <summary>Marks text as markup, so that it prints unescaped.</summary>
    public static Markup Raw(string? text) => Markup.Html(text);

    /// <summary>
    /// A date, or a timestamp, by a .NET pattern in the calendar's culture. An instant is shown in
    /// the calendar's zone.
    /// </summary>
    public static string? FormatDate(TemplateWriter page, object? value, string? pattern = "d")
    {
        if (value is null)
            return null;
        if (pattern is not null && TemplateHints.DatePatternMistake(pattern) is { } mistake)
            throw page.Fault(mistake);
        var time = value switch
        {
            LocalTime local => new EventTime(TimeForm.WallClock, local.TickOfDay),
            TimeOnly only => new EventTime(TimeForm.WallClock, only.Ticks),
            TimeSpan { Ticks: >= 0 and < TimeSpan.TicksPerDay } sinceMidnight => new EventTime(
                TimeForm.WallClock,
                sinceMidnight.Ticks
            ),
            _ => Time(page, value),
        };
        return page.Formats.Format(
            page.WallOf(time),
            pattern ?? "d",
            page.Clock.OffsetSecondsAt(
                time.IsInstant ? time.UtcTicks : page.Clock.ToUtc(time.Ticks)
            )
        );
    }

    /// <summary>The date so many days after a date, or after a timestamp's day.</summary>
    public static LocalDate AddDays(TemplateWriter page, object? date, int days) =>
        Epoch.ToDate(page.DayOf(Time(page, date))).PlusDays(days);

    /// <summary>The number of days from one date to another; negative if that is earlier.</summary>
    public static int DaysBetween(TemplateWriter page, object? first, object? last) =>
        page.DayOf(Time(page, last)) - page.DayOf(Time(page, first));

    /// <summary>
    /// The same as <see cref="FormatDate"/>, with the short time as the default pattern.
    /// </summary>
    public static string? FormatTime(TemplateWriter page, object? value, string? pattern = "t") =>
        FormatDate(page, value, pattern ?? "t");

    /// <summary>
    /// A number by a .NET pattern in the calendar's culture; by default grouped, with up to two
    /// decimals.
    /// </summary>
    public static string? FormatNumber(TemplateWriter page, Number value, string? pattern = null) =>
        value.HasValue
            ? MathFunctions.Format(page, value, pattern ?? "#,0.##", page.Formats.Culture)
            : null;

    /// <summary>
    /// The address if it is relative, http, https, mailto or tel; otherwise null.
    /// </summary>
    public static string? SafeUrl(string? url) => Common.SafeUrl.Check(url);

    /// <summary>The text with a replacement character for each one that XML forbids.</summary>
    public static string? SafeXml(string? text) =>
        text is null || !text.AsSpan().ContainsAnyExceptInRange(' ', '\ud7ff')
            ? text
            : string.Concat(
                text.EnumerateRunes()
                    .Select(rune =>
                        rune.Value is < ' ' and not ('\t' or '\n' or '\r') or 0xfffe or 0xffff
                            ? Rune.ReplacementChar
                            : rune
                    )
            );

    /// <summary>The colour as CSS hex; null if the text is no colour.</summary>
    public static string? SafeColor(string? color) => CssColor.Parse(color)?.ToString();

    private static EventTime Time(TemplateWriter page, object? value) =>
        ValueText.TimeOf(value) is { HasValue: true } time
            ? time
            : throw page.Fault(
                $"A date or a time is needed, but the value is {ValueText.KindOf(value)}."
            );
}
