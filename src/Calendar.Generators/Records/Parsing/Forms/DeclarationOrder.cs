using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>
/// Orders claims as their members are declared, a base's first. A path stands where its first
/// member does.
/// </summary>
internal sealed class DeclarationOrder(ITypeSymbol record) : IComparer<RoleClaim>
{
    public int Compare(RoleClaim first, RoleClaim second) =>
        Positions(first)
            .Zip(Positions(second), (one, other) => one.CompareTo(other))
            .FirstOrDefault(order => order != 0);

    private IEnumerable<int> Positions(RoleClaim claim)
    {
        var owner = record;
        foreach (var step in claim.Path.Append(claim.Member!))
        {
            var declared = owner.Lineage().Reverse().SelectMany(level => level.GetMembers());
            yield return declared.TakeWhile(member => member.Name != step.Name).Count();
            owner = step.ValueType().WithoutNullable();
        }
    }
}
