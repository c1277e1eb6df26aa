namespace Calendaring;

/// <summary>A heading over several columns of a time grid: a date, a slot, or a group of slots.</summary>
public sealed class ColumnGroup : TemplateModel
{
    internal ColumnGroup(int level, int span, string? label)
    {
        Level = level;
        Span = span;
        Label = label;
    }

    /// <summary>Its line among the headings, from 0 at the top.</summary>
    public int Level { get; }

    /// <summary>The number of columns under it.</summary>
    public int Span { get; }

    /// <summary>
    /// The slot's label or the group's name; null if it stands for its columns' date.
    /// </summary>
    public string? Label { get; }
}
