namespace Calendaring.Shared;

/// <summary>A rule's FREQ. The values rise with the length of the period.</summary>
internal enum Frequency
{
    Secondly,
    Minutely,
    Hourly,
    Daily,
    Weekly,
    Monthly,
    Yearly,
}
