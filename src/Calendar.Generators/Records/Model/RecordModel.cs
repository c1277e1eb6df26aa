using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>
/// All that an accessor's source depends on. It holds no symbols, so an equal one means that
/// nothing is regenerated.
/// </summary>
/// <param name="Type">The record.</param>
/// <param name="Members">
/// Its members that have roles. A member with two roles is here twice.
/// </param>
/// <param name="Options">What the attributes say besides.</param>
/// <param name="Shapes">What loaded templates can reach from it.</param>
internal sealed record RecordModel(
    EventType Type,
    EquatableArray<RoleMember> Members,
    RecordOptions Options,
    EquatableArray<TypeShape> Shapes
)
{
    /// <inheritdoc cref="Descent.Ancestors"/>
    public EquatableArray<string> Ancestors { get; init; }

    /// <summary>The project's records that derive from it, each after its own bases.</summary>
    public EquatableArray<Descent> Derived { get; init; }

    /// <summary>What the editor is told of it; null if generated code cannot say it all.</summary>
    public FormModel? Form { get; init; }

    /// <summary>Whether its roles have errors. A sound record has at least a start.</summary>
    public bool IsBroken => Members.Count == 0;

    /// <summary>The first member with this role; null if there is none.</summary>
    public RoleMember? this[Role role] => Members.FirstOrDefault(member => member.Role == role);

    public static RecordModel Broken(EventType type) =>
        new(type, Members: default, new RecordOptions(), Shapes: default);
}
