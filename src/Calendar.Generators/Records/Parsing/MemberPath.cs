using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>How far a path such as <c>Period.Start</c> leads from a record.</summary>
/// <param name="Steps">The members that were passed through.</param>
/// <param name="Owner">The type in which the last name was looked for.</param>
/// <param name="Name">That name.</param>
/// <param name="Target">The member at the path's end; null if the name was not found.</param>
internal sealed record MemberPath(
    IReadOnlyList<ISymbol> Steps,
    ITypeSymbol Owner,
    string Name,
    ISymbol? Target
)
{
    public static MemberPath Follow(ITypeSymbol record, string path)
    {
        var names = path.Split('.');
        var reached = new MemberPath([], record, names[0], record.FindValueMember(names[0]));
        foreach (var name in names.Skip(1))
        {
            if (reached.Target is not { } step)
                break;

            // nameof can pass a Nullable<T> only by its Value.
            var owner = step.ValueType().WithoutNullable();
            var target = owner.FindValueMember(name);
            if (target is null && name == "Value" && step.ValueType().IsNullableValue())
                continue;

            reached = new MemberPath([.. reached.Steps, step], owner, name, target);
        }
        return reached;
    }
}
