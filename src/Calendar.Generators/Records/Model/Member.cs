using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>A property or field: one that has a role, or one on the path to it.</summary>
internal sealed record Member
{
    public required string Name { get; init; }

    /// <summary>Its type in C#, fully qualified and not nullable.</summary>
    public required string Type { get; init; }

    /// <summary>Whether it is a <c>Nullable&lt;T&gt;</c>.</summary>
    public required bool IsNullable { get; init; }

    /// <summary>Whether its declaration lets it be null, or does not say.</summary>
    public required bool MayBeNull { get; init; }

    public required bool IsValueType { get; init; }

    /// <summary>False for a value type, and for a type parameter that may be one.</summary>
    public required bool IsReferenceType { get; init; }

    /// <summary>Whether a <c>with</c> expression can copy its value.</summary>
    public required bool HasWith { get; init; }

    public required Setter Setter { get; init; }

    /// <summary>How to call its init accessor; null if it has none.</summary>
    public required InitAccessor? Init { get; init; }

    /// <summary>Its name in C#.</summary>
    public string Identifier => CodeWriter.Identifier(Name);

    /// <summary>Whatever it declares, as a navigation that was not loaded shows.</summary>
    public bool CanHoldNull => IsNullable || !IsValueType;

    /// <summary>Whether generated code can make a changed copy of its value.</summary>
    public bool CanBeCopied => HasWith || IsReferenceType;

    /// <summary>The operator that reads from its value, and gives null if it has none.</summary>
    public string Dot => CanHoldNull ? "?." : ".";

    /// <summary>Its type in C#, with the question mark of a <c>Nullable&lt;T&gt;</c>.</summary>
    public string DeclaredType => IsNullable ? $"{Type}?" : Type;
}
