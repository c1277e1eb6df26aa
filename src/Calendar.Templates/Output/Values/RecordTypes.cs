using System.Diagnostics.CodeAnalysis;
using Calendaring.Bridges.Templates;

namespace Calendaring.Templates.Output.Values;

/// <summary>Tells a record's type by its name, for calendars that hold several.</summary>
internal static class RecordTypes
{
    public static object? ItemAs(TemplateWriter page, object? value, string? name)
    {
        if (value is null)
            return null;
        if (RecordMembers.RecordOf(value) is not { } record)
            throw page.Fault($"An event is needed, but the value is {ValueKinds.Describe(value)}.");
        if (string.IsNullOrEmpty(name))
            throw page.Fault("The name of a type is needed.");

        return TypesOf(record).Any(type => IsCalled(type, name)) ? record : null;
    }

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "An interface that records are read through is kept."
    )]
    private static IEnumerable<Type> TypesOf(object record)
    {
        for (var type = record.GetType(); type is not null; type = type.BaseType)
            yield return type;
        foreach (var contract in record.GetType().GetInterfaces())
            yield return contract;
    }

    /// <summary>A name may start with as much of its namespace as tells it from others.</summary>
    private static bool IsCalled(Type type, string name)
    {
        if (!name.Contains('.'))
            return type.Name == name;

        var fullName = type.FullName?.Replace('+', '.');
        return $".{fullName}".EndsWith($".{name}", StringComparison.Ordinal);
    }
}
