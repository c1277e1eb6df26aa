using Calendaring.Shared;
using Microsoft.CodeAnalysis.Operations;

namespace Calendaring.Generators.Diagnostics;

/// <summary>Checks a constant that is assigned to one of the library's options.</summary>
internal static class OptionChecks
{
    private const int HoursPerDay = 24;

    public static IEnumerable<Problem> Check(ISimpleAssignmentOperation assignment, string option)
    {
        var value = Constants.Of(assignment.Value);
        if (option.EndsWith("Color", StringComparison.Ordinal) && value is string color)
            return ColorChecks.Check(color, textColor: null, assignment.Syntax.GetLocation());

        var problem = RangeChecks.Check(BoundsOf(option, assignment), option, value, assignment);
        return problem is null ? [] : [problem];
    }

    /// <summary>The last hour must follow a sound first hour in the same initializer.</summary>
    private static Bounds? BoundsOf(string option, ISimpleAssignmentOperation assignment)
    {
        if (
            option == "LastHour"
            && FirstHourBeside(assignment) is int first and >= 0 and < HoursPerDay
        )
            return new Bounds(first + 1, HoursPerDay);
        return Bounds.Of(option);
    }

    private static object? FirstHourBeside(ISimpleAssignmentOperation assignment)
    {
        if (assignment.Parent is not IObjectOrCollectionInitializerOperation initializer)
            return null;

        var siblings = initializer.Initializers.OfType<ISimpleAssignmentOperation>();
        return Constants.Of(siblings.FirstOrDefault(SetsFirstHour)?.Value);
    }

    private static bool SetsFirstHour(ISimpleAssignmentOperation assignment) =>
        assignment.Target is IPropertyReferenceOperation { Property.Name: "FirstHour" };
}
