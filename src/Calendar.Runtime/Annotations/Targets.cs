namespace Calendaring.Annotations;

internal static class Targets
{
    public const AttributeTargets Member =
        AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter;
}
