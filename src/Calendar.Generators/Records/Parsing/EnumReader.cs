using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using Calendaring.Shared;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Reads the labels and colours of an enum that is a status, type or slot.</summary>
internal static class EnumReader
{
    /// <summary>Of several names for one value, the first serves.</summary>
    public static IEnumerable<EnumCase> Cases(ITypeSymbol type) =>
        type.EnumMembers()
            .Where(field => !field.IsRetired())
            .GroupBy(field => field.ConstantValue)
            .Select(synonyms => ReadCase(synonyms.First()));

    /// <summary>A bad colour counts as none here, and the analyzer reports it.</summary>
    private static EnumCase ReadCase(IFieldSymbol field)
    {
        var label = field.GetAttributes().Select(LabelIn).FirstOrDefault(text => text is not null);
        var attribute = field.OurAttribute("EventColorAttribute");
        if (CssColor.Parse(attribute?.TextArgument()) is not { } color)
            return new EnumCase(field.Name, label, Color: null, TextColor: null);

        var textColor = CssColor.Parse(attribute?.Named("Text") as string);
        return new EnumCase(field.Name, label, color.ToString(), textColor?.ToString());
    }

    private static string? LabelIn(AttributeData attribute)
    {
        switch (attribute.AttributeClass?.Name)
        {
            case "DisplayAttribute":
                var isResourceKey = attribute.Named("ResourceType") is not null;
                return isResourceKey ? null : attribute.Named("Name") as string;
            case "DescriptionAttribute":
                return attribute.TextArgument();
            default:
                return null;
        }
    }
}
