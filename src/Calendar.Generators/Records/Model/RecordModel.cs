using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>
/// All that an accessor's source depends on. It holds no symbols, so an equal one means that
/// nothing is regenerated.
/// </summary>
/// <param name="Type">The record.</param>
/// <param name="Members">Its members that have roles. Empty if it has mistakes.</param>
/// <param name="Options">What the attributes say besides.</param>
/// <param name="Shapes">What loaded templates can reach from it.</param>
internal sealed record RecordModel(
    EventType Type,
    EquatableArray<RoleMember> Members,
    RecordOptions Options,
    EquatableArray<TypeShape> Shapes
)
{
    public RoleMember? this[Role role] => Members.FirstOrDefault(member => member.Role == role);
}

/// <param name="HintName">The generated file's name.</param>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Identifier">The start of the names of generated types.</param>
/// <param name="Code">The record's type in C#.</param>
/// <param name="TypeParameters">
/// In angle brackets, with those of the types around it; or empty.
/// </param>
/// <param name="Constraints">Their where clauses.</param>
/// <param name="IsPublic">Whether generated code may be public.</param>
internal sealed record EventType(
    string HintName,
    string? Namespace,
    string Identifier,
    string Code,
    string TypeParameters,
    string Constraints,
    bool IsPublic
)
{
    /// <summary>Whether a <c>with</c> expression can copy it.</summary>
    public bool HasWith { get; init; }

    public bool IsValueType { get; init; }
}

/// <summary>How generated code can write a member.</summary>
internal enum Setter
{
    None,
    Init,
    Set,
}

internal sealed record RecordOptions(
    bool Utc = false,
    bool ExclusiveEnd = false,
    string? Unit = null
);

/// <param name="Role">The role.</param>
/// <param name="Name">The member's name.</param>
/// <param name="Kind">Its kind of type; for a list of dates, that of its items.</param>
/// <param name="Type">Its type in C#, not nullable.</param>
/// <param name="IsNullable">Whether it is a <c>Nullable&lt;T&gt;</c>.</param>
internal sealed record RoleMember(
    Role Role,
    string Name,
    ValueKind Kind,
    string Type,
    bool IsNullable
)
{
    public string Access => "item." + CodeWriter.Identifier(Name);

    /// <summary>Whether it is a reference that is declared to take null.</summary>
    public bool MayBeNull { get; init; }

    /// <summary>
    /// Whether it is worked out from other members, so that a database has no column for it.
    /// </summary>
    public bool IsComputed { get; init; }

    public Setter Setter { get; init; }

    /// <summary>
    /// The type that declares the setter; null if that is generic, which an unsafe accessor cannot
    /// name from here.
    /// </summary>
    public string? SetterOwner { get; init; }

    public string? Label { get; init; }

    public int Level { get; init; } = 1;

    /// <summary>The members of an enum that is a status, type or slot.</summary>
    public EquatableArray<EnumCase> Cases { get; init; }
}

internal sealed record EnumCase(string Name, string? Label, string? Color, string? TextColor);

internal sealed record TypeShape(string Type, EquatableArray<string> Members);

/// <summary>
/// A model, unless the type cannot even be named, and what is wrong with the record.
/// </summary>
internal sealed record ParsedRecord(RecordModel? Model, EquatableArray<Problem> Problems);
