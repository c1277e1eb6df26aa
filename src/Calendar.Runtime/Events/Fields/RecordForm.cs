using System.ComponentModel.DataAnnotations;

namespace Calendaring;

/// <summary>What the editor knows of one type of record. The generator makes these.</summary>
public sealed class RecordForm
{
    /// <summary>Describes a form.</summary>
    /// <param name="fields">The members that can be written, in the order to show them.</param>
    /// <param name="create">
    /// Makes a blank record, with the objects on its paths; null if there is no way.
    /// </param>
    /// <param name="rules">The data annotations of the record as a whole.</param>
    public RecordForm(
        IReadOnlyList<RecordField> fields,
        Func<object>? create = null,
        IReadOnlyList<ValidationAttribute>? rules = null
    )
    {
        ArgumentNullException.ThrowIfNull(fields);
        Fields = fields;
        Create = create;
        Rules = rules ?? [];
    }

    internal IReadOnlyList<RecordField> Fields { get; }

    internal Func<object>? Create { get; }

    internal IReadOnlyList<ValidationAttribute> Rules { get; }

    /// <summary>The member that has a role; null if none that can be written does.</summary>
    internal RecordField? this[FieldRole role] =>
        Fields.FirstOrDefault(member => member.Role == role);
}
