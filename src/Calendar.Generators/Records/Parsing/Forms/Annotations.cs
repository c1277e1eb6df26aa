using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>Gathers the attributes that hold for a member or a type, the nearest first.</summary>
internal static class Annotations
{
    public const string Namespace = "System.ComponentModel.DataAnnotations";

    /// <summary>Its own, those of what it overrides, and those of parameters that fill it.</summary>
    public static List<AttributeData> OfMember(ISymbol member, ITypeSymbol owner)
    {
        var parameters = owner
            .Lineage()
            .OfType<INamedTypeSymbol>()
            .SelectMany(level => level.InstanceConstructors)
            .SelectMany(constructor => constructor.Parameters)
            .Where(parameter => ClaimReader.MemberNamedLike(parameter, owner)?.Name == member.Name);
        return Gather(WithOverridden(member).Concat(parameters));
    }

    /// <summary>Its own, and those of its bases.</summary>
    public static List<AttributeData> OfType(ITypeSymbol type) => Gather(type.Lineage());

    /// <summary>Whether it is the data annotation with this class name.</summary>
    public static bool IsAnnotation(this ITypeSymbol? type, string name) =>
        type?.Name == name && type.NamespaceName() == Namespace;

    private static IEnumerable<ISymbol> WithOverridden(ISymbol member) =>
        member is IPropertySymbol { OverriddenProperty: { } overridden }
            ? WithOverridden(overridden).Prepend(member)
            : [member];

    /// <summary>An attribute that can be given only once hides the farther ones.</summary>
    private static List<AttributeData> Gather(IEnumerable<ISymbol> holders)
    {
        List<AttributeData> gathered = [];
        foreach (var attribute in holders.SelectMany(holder => holder.GetAttributes()))
        {
            if (attribute.AttributeClass is not { } type)
                continue;

            var isRepeat = gathered.Exists(nearer => type.IsSameAs(nearer.AttributeClass));
            if (!isRepeat || AllowsMultiple(type))
                gathered.Add(attribute);
        }
        return gathered;
    }

    private static bool AllowsMultiple(INamedTypeSymbol attributeClass)
    {
        var usage = attributeClass
            .Lineage()
            .SelectMany(level => level.GetAttributes())
            .FirstOrDefault(found => found.AttributeClass?.Name == "AttributeUsageAttribute");
        return usage?.Named("AllowMultiple") is true;
    }
}
