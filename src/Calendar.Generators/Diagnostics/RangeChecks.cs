using Calendaring.Shared;

namespace Calendaring.Generators.Diagnostics;

/// <summary>Holds a constant number to the bounds that the runtime would hold it to.</summary>
internal static class RangeChecks
{
    /// <returns>Null if the value is within the bounds, is no number, or has no bounds.</returns>
    public static Problem? Check(Bounds? bounds, string name, object? value, IOperation place)
    {
        if (value is not (int or long or double or float))
            return null;

        return bounds?.Complaint(name, value) is { } complaint
            ? Problem.Of(Rules.OutOfRange, place.Syntax.GetLocation(), complaint)
            : null;
    }
}
