namespace Calendaring.Annotations;

/// <summary>Where the attributes of roles may stand.</summary>
internal static class Targets
{
    /// <summary>A parameter stands for the property of a positional record.</summary>
    public const AttributeTargets Member =
        AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter;
}
