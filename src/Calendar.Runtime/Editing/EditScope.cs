namespace Calendaring;

/// <summary>Which occurrences of a series an edit means.</summary>
public enum EditScope
{
    /// <summary>This one. The series leaves it out, and a single record takes its place.</summary>
    One,

    /// <summary>This one and those after it. The series ends here, and a new one starts.</summary>
    Following,

    /// <summary>Every one.</summary>
    All,
}
