using Scriban.Syntax;

namespace Calendaring.Shared.Parsing;

/// <summary>
/// The functions in Scriban's manual that templates do not have, on either path, so that a message
/// can tell them from a misspelling.
/// </summary>
internal static class LeftOutFunctions
{
    /// <summary>The whole message for a call that <see cref="PassesArgumentsOn"/>.</summary>
    public const string ArgumentsPassedOn =
        "Arguments after the function of 'array.any' are not supported. "
        + "Write a function of your own, such as (do; ret string.contains $0 \"a\"; end).";

    /// <summary>The whole message for <c>import string</c> and its like.</summary>
    public const string ImportedGroup =
        "Importing a group of functions is not supported. Write the group before each name.";

    /// <summary>Whether it is like <c>array.any @string.contains "a"</c>.</summary>
    public static bool PassesArgumentsOn(ScriptFunctionCall call) =>
        call.Target
            is ScriptMemberExpression
            {
                Target: ScriptVariable { Name: "array" },
                Member.Name: "any"
            }
        && call.Arguments.SkipWhile(argument => !IsAlias(argument)).Skip(1).Any();

    /// <summary>The whole message; null if the name is none of them.</summary>
    /// <param name="name">A group such as "regex", or a function such as "object.eval".</param>
    public static string? Explain(string name) =>
        AdviceFor(name) is { } advice ? $"Scriban's '{name}' is not supported. {advice}" : null;

    private static bool IsAlias(ScriptExpression argument) =>
        argument is ScriptUnaryExpression { Operator: ScriptUnaryOperator.FunctionAlias };

    private static string? AdviceFor(string name) =>
        name switch
        {
            "date" => "For dates and times, use format_date and format_time.",
            "timespan" => "Use an event's duration, or pass a TimeSpan as an extra.",
            "regex" => "Use the string functions, or pass a delegate as an extra.",
            "include_join" => "Use include in a loop.",
            "object.eval" or "object.eval_template" => "Use include or a func.",
            "object.format" => "Use format_number, format_date or math.format.",
            "object.from_json" => "Read the JSON in your program, and pass the result as an extra.",
            "object.kind" or "object.typeof" =>
                "Use math.is_number, or pass a delegate as an extra.",
            _ => null,
        };
}
