using System.Globalization;
using Calendaring.Bridges.Hosting;
using Calendaring.Shared;
using Calendaring.Time;
using NodaTime.Text;
using static System.FormattableString;

namespace Calendaring.Hosting.Requests;

/// <summary>
/// Reads a query, headers or a form. Whatever is wrong with a value, the error names its
/// parameter. A value that is missing is null, and so is an empty one that is not text.
/// </summary>
internal sealed class Parameters
{
    public static readonly LocalDateTimePattern WallTime =
        LocalDateTimePattern.CreateWithInvariantCulture("uuuu'-'MM'-'dd'T'HH':'mm");

    private const int MaxLength = 512;

    private readonly ILookup<string, string> values;
    private readonly string prefix;

    /// <param name="pairs">Names and values, in order. A name's case does not count.</param>
    public Parameters(IEnumerable<(string Name, string Value)> pairs)
    {
        var anyCase = StringComparer.OrdinalIgnoreCase;
        values = pairs.ToLookup(pair => pair.Name, pair => pair.Value, anyCase);
        prefix = "";
    }

    private Parameters(ILookup<string, string> values, string prefix)
    {
        this.values = values;
        this.prefix = prefix;
    }

    /// <summary>Every name and value, whatever its prefix.</summary>
    public IEnumerable<(string Name, string Value)> Pairs =>
        values.SelectMany(named => named.Select(value => (named.Key, value)));

    /// <summary>Those whose names start with a prefix, by the rest of their names.</summary>
    public Parameters Under(string namePrefix) => new(values, prefix + namePrefix);

    /// <summary>Whether views cover a year.</summary>
    public static bool IsSupportedYear(int year) => year is >= 2 and <= 9998;

    public BadParameterException Bad(string name, string rule) => new(prefix + name, rule);

    public BadParameterException Missing(string name) => Bad(name, "is missing");

    public string[] All(string name) => [.. values[prefix + name]];

    public string? Text(string name, int maxLength = MaxLength)
    {
        var given = All(name);
        if (given.Length == 0)
            return null;
        if (given is not [var text])
            throw Bad(name, "must be given once");
        if (text.Length > maxLength)
            throw Bad(name, Invariant($"must be at most {maxLength:N0} characters"));
        return text;
    }

    public string Required(string name, int maxLength = MaxLength) =>
        Text(name, maxLength) ?? throw Missing(name);

    public int? Number(string name, int least, int most)
    {
        if (Text(name) is not { Length: > 0 } text)
            return null;

        var culture = CultureInfo.InvariantCulture;
        var isNumber = int.TryParse(text, NumberStyles.AllowLeadingSign, culture, out var number);
        if (!isNumber || number < least || number > most)
            throw Bad(name, Invariant($"must be a whole number from {least} to {most}"));
        return number;
    }

    public LocalDate? Date(string name)
    {
        if (Text(name) is not { Length: > 0 } text)
            return null;

        var date = LocalDatePattern.Iso.Parse(text);
        if (!date.Success || !IsSupportedYear(date.Value.Year))
            throw Bad(name, "must be a date from the year 2 to 9998, such as 2026-06-09");
        return date.Value;
    }

    /// <summary>The date that a date or a time starts with.</summary>
    public LocalDate? DateOf(string name)
    {
        var dateOnly = Text(name)?.Split('T')[0] ?? "";
        return new Parameters([(prefix + name, dateOnly)]).Date(prefix + name);
    }

    public LocalDateTime? Time(string name)
    {
        if (Text(name) is not { } text)
            return null;

        var time = WallTime.Parse(text);
        if (!time.Success || !IsSupportedYear(time.Value.Year))
            throw Bad(name, "must be a time such as 2026-06-09T08:00");
        return time.Value;
    }

    /// <summary>
    /// A start and perhaps an end. Dates mean all-day, and the last one is included.
    /// </summary>
    public EditTarget.Shown Times(string startName, string endName)
    {
        if (Required(startName).Contains('T'))
            return new EditTarget.Shown(Time(startName)!.Value, Time(endName), IsAllDay: false);

        var first = Date(startName) ?? throw Missing(startName);
        var afterLast = Date(endName)?.PlusDays(1);
        return new EditTarget.Shown(first.AtMidnight(), afterLast?.AtMidnight(), IsAllDay: true);
    }

    /// <summary>The days of a page; null unless both are given.</summary>
    public DayRange? Days(string firstName, string lastName)
    {
        if (Date(firstName) is not { } first || Date(lastName) is not { } last)
            return null;

        var days = new DayRange(Epoch.DayOf(first), Epoch.DayOf(last));
        if (days.Count is < 1 or > Bounds.MaxDays)
            throw Bad(lastName, $"must be the last date of a page that starts on '{firstName}'");
        return days;
    }

    /// <summary>The index of the value among some choices.</summary>
    public int? Choice(string name, IReadOnlyList<string> choices)
    {
        if (Text(name) is not { Length: > 0 } text)
            return null;

        for (var index = 0; index < choices.Count; index++)
        {
            if (choices[index] == text)
                return index;
        }
        throw Bad(name, $"must be one of {string.Join(", ", choices)}");
    }
}
