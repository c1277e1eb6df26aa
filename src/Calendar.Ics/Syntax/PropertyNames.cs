using System.Text;

namespace Calendaring.Ics.Syntax;

/// <summary>The properties that this package reads.</summary>
internal static class PropertyNames
{
    /// <summary>Holds a status that STATUS has no value for.</summary>
    public const string OwnStatus = "X-CALENDAR-STATUS";

    /// <summary>Holds a colour that has no name in CSS, which COLOR needs.</summary>
    public const string OwnColor = "X-CALENDAR-COLOR";

    /// <summary>They are searched in order, so the commonest come first.</summary>
    private static readonly string[] Known =
    [
        "UID",
        "DTSTART",
        "DTEND",
        "DTSTAMP",
        "SUMMARY",
        "DESCRIPTION",
        "LOCATION",
        "STATUS",
        "TRANSP",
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

    /// <summary>The name in capitals, or null if it is none of them.</summary>
    public static string? Find(ReadOnlySpan<byte> name)
    {
        foreach (var known in Known)
        {
            if (Ascii.EqualsIgnoreCase(name, known))
                return known;
        }
        return null;
    }
}
