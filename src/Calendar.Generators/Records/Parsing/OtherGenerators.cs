using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Recognises the generators that make properties from fields. One generator cannot see what
/// another adds, so such a property seems to be missing, and the message should say why.
/// </summary>
internal static class OtherGenerators
{
    /// <summary>A sentence to append to a message.</summary>
    public const string Advice =
        " A member that another source generator adds cannot be seen from this one: "
        + "declare it as a partial property, or write an EventAccessor by hand.";

    private static readonly HashSet<string?> FieldAttributes =
    [
        "ObservablePropertyAttribute",
        "ReactiveAttribute",
        "AutoNotifyAttribute",
    ];

    public static bool AddMembersTo(ITypeSymbol type) =>
        type.ValueMembers().Any(IsSourceOfProperty);

    /// <summary>Whether it is a private field that one of them makes a property from.</summary>
    public static bool IsSourceOfProperty(ISymbol member) =>
        member is IFieldSymbol { DeclaredAccessibility: Accessibility.Private }
        && member.GetAttributes().Any(IsFieldAttribute);

    private static bool IsFieldAttribute(AttributeData attribute) =>
        FieldAttributes.Contains(attribute.AttributeClass?.Name);
}
