namespace Calendaring;

/// <summary>What happens to a record.</summary>
public enum DbChangeKind
{
    /// <summary>It is new.</summary>
    Create,

    /// <summary>It was dragged or edited, or it is a series that lost some dates.</summary>
    Update,

    /// <summary>It is deleted whole.</summary>
    Delete,
}
