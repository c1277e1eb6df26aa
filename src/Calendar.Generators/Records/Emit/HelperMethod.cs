namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// A private static method that gives a name to a long expression, in pieces of C#.
/// </summary>
internal sealed record HelperMethod(
    string ReturnType,
    string Name,
    string[] Parameters,
    string Body
);
