namespace Calendaring.Ics.Values;

/// <summary>The values that STATUS can have on an event, as a calendar names them.</summary>
internal static class IcsStatus
{
    public const string Confirmed = "Confirmed";
    public const string Tentative = "Tentative";
    public const string Cancelled = "Cancelled";

    /// <summary>The one that the text names, in any case or spelling; null if none.</summary>
    public static string? Find(string? text) =>
        text?.Trim().ToUpperInvariant() switch
        {
            "CONFIRMED" => Confirmed,
            "TENTATIVE" => Tentative,
            "CANCELLED" or "CANCELED" => Cancelled,
            _ => null,
        };
}
