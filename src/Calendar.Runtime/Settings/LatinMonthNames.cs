namespace Calendaring.Settings;

/// <summary>The usual Latin spellings of the months of other calendar systems.</summary>
internal static class LatinMonthNames
{
    public static readonly string[] Persian =
    [
        "Farvardin",
        "Ordibehesht",
        "Khordad",
        "Tir",
        "Mordad",
        "Shahrivar",
        "Mehr",
        "Aban",
        "Azar",
        "Dey",
        "Bahman",
        "Esfand",
    ];

    public static readonly string[] Hijri =
    [
        "Muharram",
        "Safar",
        "Rabi al-Awwal",
        "Rabi al-Thani",
        "Jumada al-Ula",
        "Jumada al-Akhirah",
        "Rajab",
        "Shaban",
        "Ramadan",
        "Shawwal",
        "Dhu al-Qadah",
        "Dhu al-Hijjah",
    ];

    /// <summary>In the civil order.</summary>
    public static readonly string[] Hebrew =
    [
        "Tishri",
        "Heshvan",
        "Kislev",
        "Tevet",
        "Shevat",
        "Adar",
        "Nisan",
        "Iyar",
        "Sivan",
        "Tamuz",
        "Av",
        "Elul",
    ];

    /// <summary>A leap year has two months in the place of Adar.</summary>
    public static readonly string[] HebrewLeap =
    [
        .. Hebrew[..5],
        "Adar I",
        "Adar II",
        .. Hebrew[6..],
    ];

    public static readonly string[] Coptic =
    [
        "Thout",
        "Paopi",
        "Hathor",
        "Koiak",
        "Tobi",
        "Meshir",
        "Paremhat",
        "Parmouti",
        "Pashons",
        "Paoni",
        "Epip",
        "Mesori",
        "Nasie",
    ];
}
