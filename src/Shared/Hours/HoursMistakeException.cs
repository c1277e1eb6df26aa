namespace Calendaring.Shared.Hours;

/// <summary>Opening hours cannot be read, at some characters of their text.</summary>
internal sealed class HoursMistakeException(string message, int start, int length)
    : FormatException(message)
{
    /// <summary>The index of the first character at fault.</summary>
    public int Start => start;

    /// <summary>How many are at fault; 0 if the text ends too soon.</summary>
    public int Length => length;
}
