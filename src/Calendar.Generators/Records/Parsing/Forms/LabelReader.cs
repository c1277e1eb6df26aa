using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>Reads a field's label from [Display], or else from [DisplayName].</summary>
internal sealed class LabelReader(Compilation compilation)
{
    /// <summary>The C# that gives the label; null if there is none.</summary>
    public string? Read(List<AttributeData> annotations)
    {
        var display = annotations.Find(found =>
            found.AttributeClass.IsAnnotation("DisplayAttribute")
        );
        if (display?.Named("Name") is string name)
        {
            return display.Named("ResourceType") is ITypeSymbol resources
                ? Resource(resources, name)
                : CodeWriter.Literal(name);
        }

        var displayName = annotations.Find(IsDisplayName)?.TextArgument();
        return displayName is null ? null : CodeWriter.Literal(displayName);
    }

    private static bool IsDisplayName(AttributeData attribute) =>
        attribute.AttributeClass is { Name: "DisplayNameAttribute" } type
        && type.NamespaceName() == "System.ComponentModel";

    /// <summary>The property is read each time, so it follows the current culture.</summary>
    private string? Resource(ITypeSymbol resources, string key)
    {
        var canBeRead =
            resources is INamedTypeSymbol { IsUnboundGenericType: false }
            && compilation.CanName(resources)
            && resources.FindValueMember(key)
                is IPropertySymbol
                {
                    IsStatic: true,
                    Type.SpecialType: SpecialType.System_String,
                    GetMethod: { } getter,
                }
            && compilation.CanSee(getter);
        return canBeRead ? $"{resources.Code()}.{CodeWriter.Identifier(key)}" : null;
    }
}
