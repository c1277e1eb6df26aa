namespace Calendaring.Generators.Records.Model;

/// <summary>How generated code can write a member.</summary>
internal enum Setter
{
    /// <summary>Not at all, so edits leave it alone.</summary>
    None,

    /// <summary>Only on a fresh copy.</summary>
    Init,

    /// <summary>At any time.</summary>
    Set,
}
