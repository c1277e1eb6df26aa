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
);
