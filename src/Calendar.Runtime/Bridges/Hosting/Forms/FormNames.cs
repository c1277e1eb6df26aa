namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>What the editor's form posts, besides a field for each member.</summary>
internal static class FormNames
{
    public const string StartDate = "start-date";
    public const string StartTime = "start-time";
    public const string EndDate = "end-date";
    public const string EndTime = "end-time";
    public const string AllDay = "all-day";
    public const string Scope = "scope";

    /// <summary>
    /// No field shows it: the rule and the exceptions, to notice that they changed.
    /// </summary>
    public const string Repeats = "repeats";

    /// <summary>
    /// Starts the name of each hidden field that has a value as it was first shown.
    /// </summary>
    public const string Was = "was.";

    /// <summary>In the order of <see cref="EditScope"/>.</summary>
    public static readonly string[] Scopes = ["one", "following", "all"];

    public static readonly string[] Times = [StartDate, StartTime, EndDate, EndTime, AllDay];
}
