using Calendaring.Time;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// A Gregorian month in plain numbers. It is worked out directly, so that it also serves just
/// outside the years 1 to 9999.
/// </summary>
/// <param name="Index">Months since January of the year 0.</param>
internal readonly record struct CivilMonth(int Index)
{
    public int Year => (Index - Number + 1) / 12;

    /// <summary>From 1 to 12.</summary>
    public int Number => Epoch.Modulo(Index, 12) + 1;

    public int FirstDay
    {
        get
        {
            // Years that start in March have their leap day last. The offset of 40,000 years keeps
            // every term positive.
            var (year, month) = Math.DivRem(Index - 2 + 480_000, 12);
            return year * 365
                + year / 4
                - year / 100
                + year / 400
                + (153 * month + 2) / 5
                - 14_609_700
                - 719_468;
        }
    }

    public CivilMonth Next => new(Index + 1);

    public CivilMonth January => new(Index - Number + 1);

    public static CivilMonth Of(int day)
    {
        var guess = new CivilMonth(1970 * 12 + (int)Math.Floor(day / 30.436875));
        return day < guess.FirstDay ? new(guess.Index - 1)
            : day >= guess.Next.FirstDay ? guess.Next
            : guess;
    }
}
