using System.Globalization;

namespace Calendaring.Shared.Hours;

/// <summary>
/// Reads "Dec 25", "2026 Jun 09", "Dec 24-26", "Dec 24-Jan 01", "Jun" or "Jun-Aug".
/// </summary>
internal sealed class DateSpanReader(HoursTokens tokens)
{
    private const int YearDigits = 4;

    /// <summary>Stands in for a missing year, so that 29 February is a date.</summary>
    private const int SomeLeapYear = 2000;

    private static readonly string[] Months =
        "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".Split(' ');

    public static bool StartsDate(string token) => IsYear(token) || MonthOf(token) is not null;

    public DateSpan Read()
    {
        var year = TakeYear();
        var month = TakeMonth();
        var day = TakeDay(year, month);
        var first = new RuleDate(year, month, day ?? 1);
        if (tokens.Take("-"))
            return new DateSpan(first, ReadLast(first));

        return new DateSpan(first, first with { Day = day ?? DaysIn(year, month) });
    }

    private static int? NumberOf(string token) =>
        int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static bool IsYear(string token) => token.Length == YearDigits && NumberOf(token) > 0;

    private static int? MonthOf(string token)
    {
        var index = Array.IndexOf(Months, token.ToUpperInvariant());
        return index < 0 ? null : index + 1;
    }

    private static int DaysIn(int? year, int month) =>
        DateTime.DaysInMonth(year ?? SomeLeapYear, month);

    private RuleDate ReadLast(RuleDate first)
    {
        if (first.Year is null && IsYear(tokens.Current))
            throw tokens.Mistake("Give the first date a year too.");

        var backwards = tokens.Mistake("The last date is before the first.");
        var namesMonth = StartsDate(tokens.Current);
        var ownYear = TakeYear();
        var month = namesMonth ? TakeMonth() : first.Month;

        // "2026 Dec 24-Jan 01" ends in 2027.
        var passesNewYear = month < first.Month && first.Year < DateTime.MaxValue.Year;
        var year = ownYear ?? (passesNewYear ? first.Year + 1 : first.Year);
        var day = TakeDay(year, month);
        if (day is null && !namesMonth)
            throw tokens.Mistake("Write the last date, as in Dec 24-26 or Dec 24-Jan 01.");

        var last = new RuleDate(year, month, day ?? DaysIn(year, month));
        var mayPassNewYear = year is null && namesMonth;
        if (last.Rank < first.Rank && !mayPassNewYear)
            throw backwards;
        return last;
    }

    private int? TakeYear()
    {
        if (!IsYear(tokens.Current))
            return null;

        var year = NumberOf(tokens.Current);
        tokens.Advance();
        return year;
    }

    private int TakeMonth()
    {
        if (MonthOf(tokens.Current) is not { } month)
            throw tokens.Mistake("Write a month, from Jan to Dec.");

        tokens.Advance();
        return month;
    }

    private int? TakeDay(int? year, int month)
    {
        if (NumberOf(tokens.Current) is not { } day)
            return null;
        if (day < 1 || day > DaysIn(year, month))
            throw tokens.Mistake("That month has no such day.");

        tokens.Advance();
        return day;
    }
}
