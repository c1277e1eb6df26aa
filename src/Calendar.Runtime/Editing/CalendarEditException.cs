namespace Calendaring;

/// <summary>An edit is refused, and the record is as it was.</summary>
public sealed class CalendarEditException : Exception
{
    internal CalendarEditException(string message, string? member = null, Exception? inner = null)
        : base(message, inner) => Member = member;

    /// <summary>
    /// The member that cannot take its new value; null if the edit itself is not allowed.
    /// </summary>
    public string? Member { get; }

    /// <summary>Whether only a change to the record's type can mend it.</summary>
    internal bool IsForDeveloper { get; init; }

    /// <summary>Whether it might work for one occurrence alone.</summary>
    internal bool IsAboutSeries { get; init; }

    /// <summary>The message without any detail for developers; null if it has none.</summary>
    internal string? Reason { get; init; }
}
