namespace Calendaring;

/// <summary>One value under an event's title.</summary>
/// <param name="label">What is printed before the value; null for nothing.</param>
/// <param name="value">The value. Null or empty leaves the detail out.</param>
/// <param name="level">The line, from 1.</param>
public readonly struct EventDetail(string? label, string? value, int level = 1)
{
    /// <summary>What is printed before the value; null for nothing.</summary>
    public string? Label { get; } = label;

    /// <summary>The value as text.</summary>
    public string? Value { get; } = value;

    /// <summary>The line, from 1.</summary>
    public int Level { get; } = level;

    /// <summary>The label, a colon and the value; or the value alone.</summary>
    public override string ToString()
    {
        if (string.IsNullOrEmpty(Label))
            return Value ?? "";

        return $"{Label}: {Value}";
    }
}
