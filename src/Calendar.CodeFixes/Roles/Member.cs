using System.Text.RegularExpressions;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.CodeFixes.Roles;

/// <summary>A property or field that could play a role.</summary>
internal sealed class Member(ISymbol symbol)
{
    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+");

    public ISymbol Symbol => symbol;

    public ValueKind Kind { get; } = ValueKinds.Of(symbol.ValueType());

    /// <summary>The words of its name, in lower case.</summary>
    public string[] Words { get; } =
    [.. Word.Matches(symbol.Name).Cast<Match>().Select(word => word.Value.ToLowerInvariant())];

    /// <summary>Its name in lower case, with no underscores.</summary>
    public string PlainName => string.Concat(Words);

    public bool IsTime => Kind.IsDate() || Kind.IsTimestamp() || Kind.IsTimeOfDay();

    /// <summary>Those that generated code can read, the type's own first.</summary>
    public static List<Member> AllOf(ITypeSymbol type, Compilation compilation) =>
        [
            .. type.ValueMembers()
                .Where(member => member.IsSameAs(type.FindValueMember(member.Name)))
                .Where(member => IsReadable(member, compilation))
                .Select(member => new Member(member)),
        ];

    /// <summary>Whether both are dates, both timestamps, or both times of day.</summary>
    public bool IsSameKindOfTime(Member other) =>
        IsTime
        && Kind.IsDate() == other.Kind.IsDate()
        && Kind.IsTimestamp() == other.Kind.IsTimestamp();

    private static bool IsReadable(ISymbol member, Compilation compilation)
    {
        var getter = member is IPropertySymbol property ? property.Getter() : member;
        var isObsolete = member
            .GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute));
        return member is { IsStatic: false, CanBeReferencedByName: true }
            && !isObsolete
            && getter is not null
            && compilation.CanSee(getter);
    }
}
