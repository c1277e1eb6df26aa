using static System.FormattableString;

namespace Calendaring;

/// <summary>Something in a feed that was guessed at or skipped.</summary>
public sealed record IcsWarning
{
    internal IcsWarning(int line, string message)
    {
        Line = line;
        Message = message;
    }

    /// <summary>The line of the file where it begins, counted from 1.</summary>
    public int Line { get; }

    /// <summary>What it was and what was made of it, in English. It may quote the file.</summary>
    public string Message { get; }

    /// <summary>The line and the message.</summary>
    public override string ToString() => Invariant($"Line {Line}: {Message}");
}
