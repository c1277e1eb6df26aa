using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model.Forms;

/// <summary>What the editor is told of a record.</summary>
/// <param name="Fields">The members that it shows, in the order of their declarations.</param>
/// <param name="Blank">Makes a blank record; null if there is no way.</param>
/// <param name="Rules">The validation attributes of the record as a whole.</param>
internal sealed record FormModel(
    EquatableArray<FormField> Fields,
    Recipe? Blank,
    EquatableArray<FormRule> Rules
)
{
    /// <summary>The id has no field, but a blank record needs the objects on its path.</summary>
    public FormField? Id { get; init; }

    /// <summary>The members whose paths a blank record has.</summary>
    public IEnumerable<FormField> Reached => Id is null ? Fields : Fields.Prepend(Id);
}
