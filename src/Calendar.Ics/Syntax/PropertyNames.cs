using System.Text;

namespace Calendaring.Ics.Syntax;

/// <summary>How properties are spelt, and what kind of value each has.</summary>
internal static class PropertyNames
{
    /// <summary>Holds a status that STATUS has no value for.</summary>
    public const string OwnStatus = "X-CALENDAR-STATUS";

    /// <summary>Holds a colour that has no name in CSS, which COLOR needs.</summary>
    public const string OwnColor = "X-CALENDAR-COLOR";

    private static readonly Dictionary<PropertyName, string> Texts = new()
    {
        [PropertyName.Uid] = "UID",
        [PropertyName.Start] = "DTSTART",
        [PropertyName.End] = "DTEND",
        [PropertyName.Stamp] = "DTSTAMP",
        [PropertyName.Summary] = "SUMMARY",
        [PropertyName.Description] = "DESCRIPTION",
        [PropertyName.HtmlDescription] = "X-ALT-DESC",
        [PropertyName.Comment] = "COMMENT",
        [PropertyName.Location] = "LOCATION",
        [PropertyName.Status] = "STATUS",
        [PropertyName.Transparency] = "TRANSP",
        [PropertyName.Sequence] = "SEQUENCE",
        [PropertyName.LastModified] = "LAST-MODIFIED",
        [PropertyName.Duration] = "DURATION",
        [PropertyName.Rule] = "RRULE",
        [PropertyName.ExcludingRule] = "EXRULE",
        [PropertyName.ExcludedDates] = "EXDATE",
        [PropertyName.AddedDates] = "RDATE",
        [PropertyName.RecurrenceId] = "RECURRENCE-ID",
        [PropertyName.OutlookAllDay] = "X-MICROSOFT-CDO-ALLDAYEVENT",
        [PropertyName.Categories] = "CATEGORIES",
        [PropertyName.Url] = "URL",
        [PropertyName.Color] = "COLOR",
        [PropertyName.OwnStatus] = OwnStatus,
        [PropertyName.OwnColor] = OwnColor,
        [PropertyName.ZoneId] = "TZID",
        [PropertyName.ZoneLocation] = "X-LIC-LOCATION",
        [PropertyName.OffsetFrom] = "TZOFFSETFROM",
        [PropertyName.OffsetTo] = "TZOFFSETTO",
        [PropertyName.Version] = "VERSION",
        [PropertyName.Product] = "PRODID",
        [PropertyName.Method] = "METHOD",
        [PropertyName.Name] = "NAME",
        [PropertyName.CalendarName] = "X-WR-CALNAME",
        [PropertyName.CalendarZone] = "X-WR-TIMEZONE",
        [PropertyName.ComponentBegin] = "BEGIN",
        [PropertyName.ComponentEnd] = "END",
    };

    /// <summary>Every line is looked up, and only a few names have its length.</summary>
    private static readonly KeyValuePair<PropertyName, string>[][] ByLength =
    [
        .. Enumerable
            .Range(0, Texts.Values.Max(text => text.Length) + 1)
            .Select(length => Texts.Where(known => known.Value.Length == length).ToArray()),
    ];

    public static string TextOf(PropertyName name) => Texts[name];

    /// <summary>Case does not count.</summary>
    public static PropertyName Find(ReadOnlySpan<byte> name)
    {
        foreach (var (known, text) in name.Length < ByLength.Length ? ByLength[name.Length] : [])
        {
            if (Ascii.EqualsIgnoreCase(name, text))
                return known;
        }
        return PropertyName.Other;
    }

    /// <summary>Whether its value is one or more dates or times.</summary>
    public static bool HoldsTimes(this PropertyName name) =>
        name
            is PropertyName.Start
                or PropertyName.End
                or PropertyName.ExcludedDates
                or PropertyName.AddedDates
                or PropertyName.RecurrenceId;

    /// <summary>Whether it has a say in when an event is.</summary>
    public static bool IsAboutTimes(this PropertyName name) =>
        name.HoldsTimes()
        || name
            is PropertyName.Duration
                or PropertyName.Rule
                or PropertyName.ExcludingRule
                or PropertyName.OutlookAllDay;

    /// <summary>Whether people type its value, which may then have line breaks.</summary>
    public static bool HoldsProse(this PropertyName name) =>
        name
            is PropertyName.Summary
                or PropertyName.Description
                or PropertyName.HtmlDescription
                or PropertyName.Comment
                or PropertyName.Location;
}
