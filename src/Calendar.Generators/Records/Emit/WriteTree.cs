using Calendaring.Generators.Records.Model;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// Arranges a record's writes by the objects on their paths, so that roles under one object share
/// one copy of it.
/// </summary>
internal sealed class WriteTree(RoleWrites roleWrites)
{
    /// <summary>The name of the method that makes a changed copy of an object on a path.</summary>
    public static string CopyMethod(string key) => $"Copy{key}";

    /// <summary>
    /// The writes that a copy takes: those that can be put in place at each step.
    /// </summary>
    public static List<MemberWrite> ForCopy(List<MemberWrite> writes) =>
        writes.FindAll(write =>
            write.Member.Setter != Setter.None
            && (
                write.Inner.Count == 0
                || (write.Member.CanBeCopied && ForCopy(write.Inner).Count > 0)
            )
        );

    /// <summary>The writes that the object itself takes.</summary>
    public static List<MemberWrite> ForApply(List<MemberWrite> writes) =>
        writes.FindAll(write => CanReplace(write) || IsChangedInPlace(write));

    /// <summary>
    /// An object that takes all its writes keeps its identity, as a tracked entity must. Any other
    /// is replaced, if it can be.
    /// </summary>
    public static bool IsChangedInPlace(MemberWrite write)
    {
        var taken = ForApply(write.Inner).Count;
        if (taken == 0 || !write.Member.IsReferenceType)
            return false;
        return taken == write.Inner.Count || !CanReplace(write);
    }

    /// <summary>The writes, and all those inside them.</summary>
    public static IEnumerable<MemberWrite> Flatten(List<MemberWrite> writes) =>
        writes.SelectMany(write => Flatten(write.Inner).Prepend(write));

    public List<MemberWrite> Build(IEnumerable<RoleMember> members) => Build(members, prefix: "");

    private static bool CanReplace(MemberWrite write) =>
        write.Member.Setter == Setter.Set && ForCopy([write]).Count > 0;

    private static RoleMember OneStepOn(RoleMember member) =>
        member with
        {
            Path = new(member.Path.Skip(1)),
        };

    private List<MemberWrite> Build(IEnumerable<RoleMember> members, string prefix)
    {
        var byOwner = members.ToLookup(member => member.Path is [var first, ..] ? first : null);
        var own = byOwner[null].Select(roleWrites.WriteOf);
        var nested = byOwner
            .Where(group => group.Key is not null)
            .Select(group => WriteThrough(group.Key!, group, prefix));

        // An initializer cannot name a member twice.
        return own.Concat(nested)
            .OfType<MemberWrite>()
            .GroupBy(write => write.Member.Name, (_, namesakes) => namesakes.First())
            .ToList();
    }

    /// <summary>
    /// A null on the way stays, so the calendar finds that the edit did not take.
    /// </summary>
    private MemberWrite? WriteThrough(Member owner, IEnumerable<RoleMember> members, string prefix)
    {
        var key = $"{prefix}_{owner.Name}";
        var inner = Build(members.Select(OneStepOn), key);
        if (inner.Count == 0)
            return null;

        var access = $"item.{owner.Identifier}";
        var changes = Flatten(inner)
            .Where(write => write.Inner.Count == 0)
            .Select(write => Condition.Test(write.Condition));
        var isPresent = owner.CanHoldNull ? Condition.Test($"{access} is not null") : null;
        var condition = Condition.All(isPresent, Condition.Any([.. changes]));
        var old = owner.IsNullable ? $"{access}.Value" : access;
        var value = $"{CopyMethod(key)}({old}, edit)";
        return new MemberWrite(owner, key, condition.ToString(), value) { Inner = inner };
    }
}
