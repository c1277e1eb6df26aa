using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// The types of a call's arguments before conversion, by the parameters' names in C#. For a
/// selector it is the type that the selector gives.
/// </summary>
internal sealed class ArgumentTypes
{
    private readonly Dictionary<string, TemplateType> byParameter = [];

    public bool HasUnknown => byParameter.Values.Any(type => type.IsUnknown);

    /// <summary>What an array function works on: its member if given, else the items.</summary>
    public TemplateType Selected =>
        byParameter.TryGetValue("member", out var member) ? member.Unboxed : ItemsOf("list");

    public TemplateType this[string parameter]
    {
        get => byParameter[parameter];
        set => byParameter[parameter] = value;
    }

    /// <summary>False for a parameter that has no argument yet.</summary>
    public bool Has(string parameter, Shape shape) =>
        byParameter.TryGetValue(parameter, out var type) && type.Shape == shape;

    /// <summary>Null if the argument has not been given.</summary>
    public TemplateType? Find(string parameter) =>
        byParameter.TryGetValue(parameter, out var type) ? type : null;

    /// <summary>
    /// The items of a list or the values of an object; anything, if none is given.
    /// </summary>
    public TemplateType ItemsOf(string parameter)
    {
        if (!byParameter.TryGetValue(parameter, out var list))
            return TemplateType.Any;

        return list switch
        {
            { Element: { } element } => element.Unboxed,
            { Shape: Shape.Null } => list.NotNull,
            { Shape: Shape.Unknown } => list,
            _ => TemplateType.Any,
        };
    }
}
