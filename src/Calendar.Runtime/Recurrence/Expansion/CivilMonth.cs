using Calendaring.Time;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// A Gregorian month in plain numbers. It is worked out directly, so that it also serves just
/// outside the years 1 to 9999.
/// </summary>
/// <param name="Index">Months since January of the year 0.</param>
internal readonly record struct CivilMonth(int Index)
{
    private const int MonthsPerYear = 12;
    private const int MonthsBeforeMarch = 2;
    private const int EpochMonth = 1970 * MonthsPerYear;
    private const double MeanDaysPerMonth = 30.436875;

    /// <summary>From 1 March of the year 0 to the epoch.</summary>
    private const int DaysToEpoch = 719_468;

    /// <summary>The calendar repeats after 400 years, which have this many days.</summary>
    private const int DaysPerCycle = 146_097;
    private const int MonthsPerCycle = 400 * MonthsPerYear;

    /// <summary>
    /// Counting from this many cycles before the year 0 keeps every term positive.
    /// </summary>
    private const int SpareCycles = 100;

    public int Year => January.Index / MonthsPerYear;

    /// <summary>From 1 to 12.</summary>
    public int Number => Epoch.Modulo(Index, MonthsPerYear) + 1;

    /// <summary>The <see cref="Epoch"/> day of its first.</summary>
    public int FirstDay
    {
        get
        {
            // Years that start in March have their leap day last.
            var monthsSinceMarch = Index - MonthsBeforeMarch + SpareCycles * MonthsPerCycle;
            var (years, months) = Math.DivRem(monthsSinceMarch, MonthsPerYear);
            var leapDays = years / 4 - years / 100 + years / 400;

            // From March on, each five months have 153 days: 31, 30, 31, 30, 31.
            var dayOfYear = (153 * months + 2) / 5;
            return years * 365 + leapDays + dayOfYear - SpareCycles * DaysPerCycle - DaysToEpoch;
        }
    }

    public DayRange Days => new(FirstDay, Next.FirstDay - 1);

    public CivilMonth Next => new(Index + 1);

    private CivilMonth January => new(Index - Number + 1);

    /// <summary>The month that holds an <see cref="Epoch"/> day.</summary>
    public static CivilMonth Of(int day)
    {
        // The mean length of a month is never out by more than one month.
        var guess = new CivilMonth(EpochMonth + (int)Math.Floor(day / MeanDaysPerMonth));
        if (day < guess.FirstDay)
            return new CivilMonth(guess.Index - 1);

        return day < guess.Next.FirstDay ? guess : guess.Next;
    }

    public static CivilMonth JanuaryOf(int year) => new(year * MonthsPerYear);

    public static DayRange DaysOfYear(int year) =>
        new(JanuaryOf(year).FirstDay, JanuaryOf(year + 1).FirstDay - 1);
}
