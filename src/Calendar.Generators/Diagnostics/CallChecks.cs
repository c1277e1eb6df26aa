using Calendaring.Generators.Support;
using Calendaring.Shared;
using Microsoft.CodeAnalysis.Operations;

namespace Calendaring.Generators.Diagnostics;

/// <summary>Checks the constant arguments of a call to the library.</summary>
internal static class CallChecks
{
    private const int GregorianMonths = 12;

    /// <summary>The Hebrew and Coptic calendars have this many.</summary>
    private const int MostMonths = 13;

    // Between these, a year is too early to be Hebrew and too late to be Coptic.
    private const int FirstGregorianYear = 1900;
    private const int LastGregorianYear = 2500;

    public static IEnumerable<Problem> Check(IInvocationOperation call) =>
        call.Arguments.Select(argument => Check(call, argument)).OfType<Problem>();

    private static Problem? Check(IInvocationOperation call, IArgumentOperation argument)
    {
        var method = call.TargetMethod.Name;
        var value = Constants.Of(argument.Value);
        if (method is "InZone" or "ShownIn" && value is string zoneId)
            return ZoneChecks.Check(zoneId, argument);

        if (value is null || argument.Parameter is not { Name: var name })
            return null;

        var takesHours =
            method == "WithHours" || call.TargetMethod.ContainingType.IsOurs("OpeningHours");
        if (takesHours && name == "text" && value is string hours)
            return HoursChecks.Check(hours, argument.Value);
        if (takesHours && name == "zone" && value is string hoursZone)
            return ZoneChecks.Check(hoursZone, argument);

        var bounds =
            name == "month" && value is int month
                ? MonthBounds(call, month)
                : Bounds.Of($"{method}.{name}");
        return RangeChecks.Check(bounds, name, value, argument);
    }

    private static Bounds MonthBounds(IInvocationOperation call, int month)
    {
        var allowsMore = month > GregorianMonths && MayNotBeGregorian(call);
        return new Bounds(1, allowsMore ? MostMonths : GregorianMonths);
    }

    /// <summary>
    /// The chain of calls may show which calendar it is. Failing that, the year may.
    /// </summary>
    private static bool MayNotBeGregorian(IInvocationOperation call)
    {
        var receiver = call.Instance;
        while (receiver is IInvocationOperation earlier)
        {
            if (earlier.TargetMethod.Name == "InCalendar")
                return true;
            if (earlier.TargetMethod.Name == "ToCalendar")
                return false;
            receiver = earlier.Instance;
        }

        var year = Constants.OfArgument(call.Arguments, "year");
        return year is not (int and >= FirstGregorianYear and <= LastGregorianYear);
    }
}
