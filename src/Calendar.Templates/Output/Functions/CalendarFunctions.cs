using System.ComponentModel;
using System.Globalization;
using System.Text;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Calendaring.Templates.Output.Exports;
using Calendaring.Templates.Output.Values;
using Calendaring.Time;

namespace Calendaring.CompilerServices;

/// <summary>Our own template functions, which have no prefix.</summary>
/// <remarks>
/// <para>
/// To add a function, add a public static method to this class, or to the class of its group, such
/// as <see cref="StringFunctions"/>. There is no list to keep: the generator and the interpreter
/// both read these classes, and both call the method itself.
/// </para>
/// <list type="bullet">
/// <item>
/// Templates see its name and its parameters' names in snake_case. It has no overloads.
/// </item>
/// <item>A first parameter of <see cref="TemplateWriter"/> is filled in.</item>
/// <item>A <see cref="Markup"/> result can print unescaped. A string never does in HTML.</item>
/// <item>A function whose result can outgrow its arguments checks the writer's limits first.</item>
/// </list>
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CalendarFunctions
{
    private const string ShortDate = "d";
    private const string ShortTime = "t";
    private const string GroupedWithTwoDecimals = "#,0.##";
    private const string HoursAndMinutes = "-H:mm";

    /// <summary>
    /// The last character before the surrogates. XML allows all from space to it.
    /// </summary>
    private const char LastPlainXmlCharacter = '\ud7ff';

    /// <summary>Marks text as markup, so that it prints unescaped.</summary>
    public static Markup Raw(string? text) => Markup.Html(text);

    /// <summary>
    /// A date, or a timestamp, by a .NET pattern in the calendar's culture. An instant is shown in
    /// the calendar's zone.
    /// </summary>
    public static string? FormatDate(
        TemplateWriter page,
        object? value,
        string? pattern = ShortDate
    )
    {
        if (value is null)
            return null;
        if (pattern is not null && TemplateHints.DatePatternMistake(pattern) is { } mistake)
            throw page.Fault(mistake);

        var time = ToFormattable(page, value);
        var offsetSeconds = page.Clock.OffsetSecondsAt(page.UtcOf(time));
        return page.Locale.FormatTime(page.WallOf(time), pattern ?? ShortDate, offsetSeconds);
    }

    /// <summary>The date so many days after a date, or after a timestamp's day.</summary>
    public static LocalDate AddDays(TemplateWriter page, object? date, int days) =>
        Epoch.ToDate(DayOf(page, date)).PlusDays(days);

    /// <summary>The number of days from one date to another; negative if that is earlier.</summary>
    public static int DaysBetween(TemplateWriter page, object? first, object? last) =>
        DayOf(page, last) - DayOf(page, first);

    /// <summary>
    /// The same as <see cref="FormatDate"/>, with the short time as the default pattern.
    /// </summary>
    public static string? FormatTime(
        TemplateWriter page,
        object? value,
        string? pattern = ShortTime
    ) => FormatDate(page, value, pattern ?? ShortTime);

    /// <summary>
    /// A duration by a Noda Time pattern; by default all its hours and its minutes, as "25:30".
    /// </summary>
    public static string? FormatDuration(TemplateWriter page, object? value, string? pattern = null)
    {
        if (value is null)
            return null;
        if (Durations.AsDuration(value) is { } duration)
            return duration.ToString(pattern ?? HoursAndMinutes, CultureInfo.InvariantCulture);

        throw Durations.Missing(page, value);
    }

    /// <summary>
    /// A number by a .NET pattern in the calendar's culture; by default grouped, with up to two
    /// decimals.
    /// </summary>
    public static string? FormatNumber(TemplateWriter page, Number value, string? pattern = null)
    {
        if (!value.HasValue)
            return null;

        pattern ??= GroupedWithTwoDecimals;
        return NumberText.ByPattern(page, value, pattern, page.Locale.Culture);
    }

    /// <summary>
    /// The address if it is relative, http, https, mailto or tel; otherwise null.
    /// </summary>
    public static string? SafeUrl(string? url) => Common.SafeUrl.Check(url);

    /// <summary>The text with a replacement character for each one that XML forbids.</summary>
    public static string? SafeXml(string? text)
    {
        if (text is null || !text.AsSpan().ContainsAnyExceptInRange(' ', LastPlainXmlCharacter))
            return text;

        // Reading runes already replaces half a surrogate pair.
        return string.Concat(text.EnumerateRunes().Select(ToXmlCharacter));
    }

    /// <summary>
    /// The text, cut with an ellipsis to fit so many pixels at a font size. It is for SVG, which
    /// cannot do that itself. The width of each letter is a guess, on the safe side.
    /// </summary>
    public static string? FitText(
        string? text,
        double width,
        double size = 11,
        bool bold = false
    ) => text is null ? null : Common.TextWidths.Fit(text, width, size, bold);

    /// <summary>
    /// One field of a CSV file, quoted where RFC 4180 needs it. Text that a spreadsheet would take
    /// for a formula gets an apostrophe first; a number does not.
    /// </summary>
    public static string Csv(TemplateWriter page, object? value) => CsvField.Of(page, value);

    /// <summary>An event's record if it is of the named type; otherwise null.</summary>
    public static object? ItemAs(TemplateWriter page, object? @event, string? type) =>
        RecordTypes.ItemAs(page, @event, type);

    /// <summary>The colour as CSS hex; null if the text is no colour.</summary>
    public static string? SafeColor(string? color) => CssColor.Parse(color)?.ToString();

    private static Rune ToXmlCharacter(Rune rune)
    {
        var isControl = rune.Value is < ' ' and not ('\t' or '\n' or '\r');
        var isNoncharacter = rune.Value is 0xfffe or 0xffff;
        return isControl || isNoncharacter ? Rune.ReplacementChar : rune;
    }

    /// <summary>A time of day can be formatted too, as that time on day zero.</summary>
    private static EventTime ToFormattable(TemplateWriter page, object value) =>
        value switch
        {
            LocalTime time => OnDayZero(time.TickOfDay),
            TimeOnly time => OnDayZero(time.Ticks),
            TimeSpan { Ticks: >= 0 and < TimeSpan.TicksPerDay } time => OnDayZero(time.Ticks),
            _ => RequireTime(page, value),
        };

    private static EventTime OnDayZero(long tickOfDay) => new(TimeForm.WallClock, tickOfDay);

    private static int DayOf(TemplateWriter page, object? value) =>
        page.DayOf(RequireTime(page, value));

    private static EventTime RequireTime(TemplateWriter page, object? value)
    {
        var time = TimeValues.AsTime(value);
        if (time.HasValue)
            return time;

        var given = ValueKinds.Describe(value);
        throw page.Fault($"A date or a time is needed, but the value is {given}.");
    }
}
