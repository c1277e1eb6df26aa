namespace Calendaring.Generators.Records.Model;

/// <summary>
/// An init accessor as it is declared, which an unsafe accessor must repeat exactly. All is C#.
/// </summary>
/// <param name="Owner">The type that declares it, with its own type parameters.</param>
/// <param name="ValueType">The type of its value, in terms of those.</param>
/// <param name="TypeParameters">The owner's, in angle brackets; empty if there are none.</param>
/// <param name="Constraints">Their <c>where</c> clauses, each after a space.</param>
/// <param name="TypeArguments">What the record fills them with, in angle brackets.</param>
internal sealed record InitAccessor(
    string Owner,
    string ValueType,
    string TypeParameters,
    string Constraints,
    string TypeArguments
)
{
    public bool IsGeneric => TypeParameters.Length > 0;
}
