using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>A property or field in one of its roles.</summary>
/// <remarks>Generated code calls the record "item".</remarks>
internal sealed record RoleMember
{
    public required Role Role { get; init; }

    /// <summary>The members that lead from the record to it; empty for the record's own.</summary>
    public required EquatableArray<Member> Path { get; init; }

    /// <summary>The member itself.</summary>
    public required Member Target { get; init; }

    /// <summary>The types around its value, outermost first; empty for a plain value.</summary>
    public required EquatableArray<Wrapper> Wrappers { get; init; }

    /// <summary>Its kind of value, unwrapped; for a list of dates, that of its items.</summary>
    public required ValueKind Kind { get; init; }

    /// <summary>
    /// Whether it, or a member on its path, is worked out from other members, so that a database
    /// has no column for it.
    /// </summary>
    public required bool IsComputed { get; init; }

    /// <summary>The members of an enum that is a status, type or slot; otherwise empty.</summary>
    public required EquatableArray<EnumCase> Cases { get; init; }

    /// <summary>A subtitle's label; null for none.</summary>
    public string? Label { get; init; }

    /// <summary>A subtitle's line on the card, from 1.</summary>
    public int Level { get; init; }

    /// <summary>Its whole path, as a message shows it.</summary>
    public string Name => string.Concat(Path.Select(step => $"{step.Name}.")) + Target.Name;

    /// <summary>The type of its value, unwrapped, fully qualified and not nullable.</summary>
    public string Type => Wrappers.Count > 0 ? Wrappers[Wrappers.Count - 1].Type : Target.Type;

    /// <inheritdoc cref="Member.IsNullable"/>
    public bool IsNullable => Target.IsNullable;

    /// <inheritdoc cref="Member.MayBeNull"/>
    public bool MayBeNull => Target.MayBeNull;

    /// <summary>
    /// The plain chain of members that reads it, as a query needs. It throws unless each of
    /// <see cref="NullableOwners"/> has a value.
    /// </summary>
    public string Access => $"{OwnerAt(Path.Count)}.{Target.Identifier}";

    /// <summary>The same, for where a <c>Nullable&lt;T&gt;</c> should have a value.</summary>
    public string ValueAccess => IsNullable ? $"{Access}.Value" : Access;

    /// <summary>The plain chains to the objects on its path that can be null, in order.</summary>
    public IEnumerable<string> NullableOwners =>
        Enumerable
            .Range(0, Path.Count)
            .Where(depth => Path[depth].CanHoldNull)
            .Select(depth => $"{OwnerAt(depth)}.{Path[depth].Identifier}");

    /// <summary>The C# that reads its value, unwrapped. A null on the way gives null.</summary>
    public string Read
    {
        get
        {
            var owner = string.Concat(Path.Select(step => step.Identifier + step.Dot));
            var read = $"item.{owner}{Target.Identifier}";
            var dot = Target.Dot;
            foreach (var wrapper in Wrappers)
            {
                read += dot + wrapper.Name;
                dot = wrapper.CanHoldNull ? "?." : ".";
            }
            return read;
        }
    }

    /// <summary>Whether <see cref="Read"/> makes a value type nullable, or it already is.</summary>
    public bool ReadsNullable => IsNullable || NullableOwners.Any();

    private string OwnerAt(int depth)
    {
        var steps = Path.Take(depth)
            .Select(step => step.IsNullable ? $".{step.Identifier}.Value" : $".{step.Identifier}");
        return "item" + string.Concat(steps);
    }
}
