namespace Calendaring;

/// <summary>
/// A record cannot be placed on the calendar. <see cref="EventCalendar{T}.SkipBadRecords"/> renders
/// the rest instead.
/// </summary>
public sealed class CalendarDataException : Exception
{
    internal CalendarDataException(string? id, int position, string? member, string cause)
        : base(Describe(id, position, member, cause))
    {
        Id = id;
        Position = position;
        Member = member;
        Cause = cause;
    }

    /// <summary>The record's id; null if it has none.</summary>
    public string? Id { get; }

    /// <summary>
    /// The record's place in the sequence, from 0; -1 for a record given by itself.
    /// </summary>
    public int Position { get; }

    /// <summary>The member at fault; null if it is the whole record.</summary>
    public string? Member { get; }

    /// <summary>What is wrong, as a sentence.</summary>
    public string Cause { get; }

    private static string Describe(string? id, int position, string? member, string cause)
    {
        var record = NameRecord(id, position);
        return member is null ? $"{record}: {cause}" : $"{record}, member '{member}': {cause}";
    }

    private static string NameRecord(string? id, int position)
    {
        if (id is not null)
            return $"Record '{id}'";

        return position >= 0 ? $"The record at position {position}" : "The record";
    }
}
