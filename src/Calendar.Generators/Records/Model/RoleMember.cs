using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>A property or field in one of its roles.</summary>
internal sealed record RoleMember
{
    public required Role Role { get; init; }

    public required string Name { get; init; }

    /// <summary>Its kind of type; for a list of dates, that of its items.</summary>
    public required ValueKind Kind { get; init; }

    /// <summary>Its type in C#, fully qualified and not nullable.</summary>
    public required string Type { get; init; }

    /// <summary>Whether it is a <c>Nullable&lt;T&gt;</c>.</summary>
    public required bool IsNullable { get; init; }

    /// <summary>Whether its declaration lets it be null, or does not say.</summary>
    public required bool MayBeNull { get; init; }

    /// <summary>
    /// Whether it is worked out from other members, so that a database has no column for it.
    /// </summary>
    public required bool IsComputed { get; init; }

    public required Setter Setter { get; init; }

    /// <summary>
    /// The type that declares the setter; null if that is generic, which an unsafe accessor cannot
    /// name from here.
    /// </summary>
    public required string? SetterOwner { get; init; }

    /// <summary>The members of an enum that is a status, type or slot; otherwise empty.</summary>
    public required EquatableArray<EnumCase> Cases { get; init; }

    /// <summary>A subtitle's label; null for none.</summary>
    public string? Label { get; init; }

    /// <summary>A subtitle's line on the card, from 1.</summary>
    public int Level { get; init; }

    /// <summary>The C# that reads it from the record, which generated code calls "item".</summary>
    public string Access => "item." + CodeWriter.Identifier(Name);

    /// <summary>The same, for where a <c>Nullable&lt;T&gt;</c> should have a value.</summary>
    public string ValueAccess => IsNullable ? $"{Access}.Value" : Access;
}
