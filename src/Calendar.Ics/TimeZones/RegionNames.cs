namespace Calendaring.Ics.TimeZones;

/// <summary>
/// Names of zones that are no id and have no city of the database in them. Those that several
/// regions share, such as CST and IST, are left out.
/// </summary>
internal static class RegionNames
{
    private static readonly Dictionary<string, string[]> NamesById = new()
    {
        ["America/New_York"] = ["Eastern", "Eastern Time (US & Canada)", "EDT", "US Eastern"],
        ["America/Chicago"] = ["Central Time (US & Canada)", "CDT", "US Central"],
        ["America/Denver"] = ["Mountain", "Mountain Time (US & Canada)", "MDT", "US Mountain"],
        ["America/Los_Angeles"] =
        [
            "Pacific",
            "Pacific Time (US & Canada)",
            "Pacific Time (US & Canada); Tijuana",
            "PDT",
            "PST",
            "US Pacific",
        ],
        ["America/Halifax"] = ["Atlantic Time (Canada)"],
        ["America/Anchorage"] = ["Alaska", "AKDT", "AKST"],
        ["America/Guatemala"] = ["Central America"],
        ["America/Indiana/Indianapolis"] = ["Indiana (East)"],
        ["America/Sao_Paulo"] = ["Brasilia"],
        ["America/Tijuana"] = ["Baja California"],
        ["America/Grand_Turk"] = ["Turks and Caicos"],
        ["America/Port-au-Prince"] = ["Haiti"],
        ["America/Nuuk"] = ["Greenland"],
        ["America/Bahia"] = ["Salvador"],
        ["America/Argentina/Buenos_Aires"] = ["City of Buenos Aires"],
        ["America/Adak"] = ["Aleutian Islands"],
        ["America/Miquelon"] = ["Saint Pierre and Miquelon"],
        ["America/Whitehorse"] = ["Yukon"],
        ["Atlantic/Cape_Verde"] = ["Cabo Verde Is.", "Cape Verde Is."],
        ["Europe/London"] =
        [
            "British Standard Time",
            "Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London",
        ],
        ["Europe/Berlin"] =
        [
            "Central European Time",
            "CEST",
            "MESZ",
            "MEZ",
            "Mitteleuropäische Zeit",
            "Westeuropäische Normalzeit",
        ],
        ["Europe/Athens"] = ["Eastern European Time", "EEST"],
        ["Africa/Lagos"] = ["West Central Africa"],
        ["Asia/Karachi"] = ["Islamabad"],
        ["Asia/Kolkata"] = ["Indian Standard Time", "Mumbai", "New Delhi"],
        ["Asia/Colombo"] = ["Sri Jayawardenepura"],
        ["Asia/Yangon"] = ["Yangon (Rangoon)"],
        ["Asia/Yekaterinburg"] = ["Ekaterinburg"],
        ["Asia/Almaty"] = ["Astana"],
        ["Asia/Shanghai"] = ["Beijing"],
        ["Asia/Tokyo"] = ["Japan Standard Time", "JST"],
        ["Australia/Sydney"] = ["AEDT", "Australian Eastern Standard Time"],
        ["Pacific/Auckland"] = ["NZDT", "NZST"],
        ["Pacific/Guadalcanal"] = ["Solomon Is., New Caledonia"],
        ["Pacific/Chatham"] = ["Chatham Islands"],
        ["Pacific/Tongatapu"] = ["Nuku'alofa"],
        ["Etc/GMT+12"] = ["International Date Line West"],
        ["UTC"] = ["Coordinated Universal Time", "Z"],
    };

    /// <summary>An IANA id; null if the name is none of these.</summary>
    public static string? IdOf(string name)
    {
        var spelt = name.Replace(" and Canada", " & Canada", StringComparison.Ordinal);
        return NamesById
            .FirstOrDefault(region =>
                region.Value.Contains(spelt, StringComparer.OrdinalIgnoreCase)
            )
            .Key;
    }
}
