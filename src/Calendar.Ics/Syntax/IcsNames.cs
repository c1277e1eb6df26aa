using System.Text;

namespace Calendaring;

internal static class IcsNames
{
    /// <summary>For a status or a colour that the standard properties cannot hold.</summary>
    public const string OwnStatus = "X-CALENDAR-STATUS",
        OwnColor = "X-CALENDAR-COLOR";

    private static readonly string[] Properties =
    [
        "UID",
        "DTSTART",
        "DTEND",
        "DTSTAMP",
        "SUMMARY",
        "DESCRIPTION",
        "LOCATION",
        "STATUS",
        "SEQUENCE",
        "LAST-MODIFIED",
        "DURATION",
        "RRULE",
        "EXRULE",
        "EXDATE",
        "RDATE",
        "RECURRENCE-ID",
        "CATEGORIES",
        "URL",
        "COLOR",
        OwnStatus,
        OwnColor,
        "TZID",
        "TZOFFSETFROM",
        "TZOFFSETTO",
        "NAME",
        "X-WR-CALNAME",
        "X-WR-TIMEZONE",
    ];

    /// <summary>The name in capitals, if it is of a property that we read.</summary>
    public static string? Used(ReadOnlySpan<byte> name)
    {
        foreach (var known in Properties)
        {
            if (Ascii.EqualsIgnoreCase(name, known))
                return known;
        }
        return null;
    }

    public static string? StandardStatus(string? status) =>
        status?.Trim().ToUpperInvariant() switch
        {
            "CONFIRMED" => "Confirmed",
            "TENTATIVE" => "Tentative",
            "CANCELLED" or "CANCELED" => "Cancelled",
            _ => null,
        };
}
