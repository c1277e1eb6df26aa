using System.Runtime.CompilerServices;

namespace Calendaring.Generators.Changes;

/// <summary>
/// What was made from each declaration, kept for as long as no edit reaches it. The compiler hands
/// a generator every attributed declaration again after any edit.
/// </summary>
/// <typeparam name="T">The result. It must hold no symbols, which would keep a compilation alive.</typeparam>
internal sealed class EarlierResults<T>
{
    private readonly ConditionalWeakTable<SyntaxNode, Slot> slots = new();

    /// <param name="declaration">The syntax that the result is made from.</param>
    /// <param name="compilation">The project as it is now.</param>
    /// <param name="make">Makes the result afresh.</param>
    /// <param name="stillHolds">For a result that depends on more than what the declaration names.</param>
    public T GetOrMake(
        SyntaxNode declaration,
        Compilation compilation,
        Func<T> make,
        Func<T, ProjectChange, bool>? stillHolds = null
    )
    {
        var version = ProjectVersion.Of(compilation);
        var slot = slots.GetValue(declaration, static _ => new Slot());
        var result = slot.Kept is { } kept && IsCurrent(kept) ? kept.Result : make();
        slot.Kept = new Kept(result, version);
        return result;

        bool IsCurrent(Kept earlier)
        {
            var change = version.Since(earlier.Version);
            return !change.Reaches(declaration.SyntaxTree)
                && (stillHolds is null || stillHolds(earlier.Result, change));
        }
    }

    private sealed record Kept(T Result, ProjectVersion Version);

    /// <summary>Runs on several threads replace a result and its version in one step.</summary>
    private sealed class Slot
    {
        public Kept? Kept { get; set; }
    }
}
