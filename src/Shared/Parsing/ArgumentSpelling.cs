using Scriban.Syntax;

namespace Calendaring.Shared.Parsing;

/// <summary>
/// Scriban's manual spells a few arguments in camelCase. Ours are in snake_case, so a call that
/// names one as the manual does is given our spelling.
/// </summary>
internal static class ArgumentSpelling
{
    private static readonly string[] CamelCaseNames =
    [
        "fromEnd",
        "maxValue",
        "minValue",
        "secretKey",
        "startIndex",
        "stringComparison",
    ];

    /// <param name="page">The tree, which is changed.</param>
    /// <param name="text">Its source, which shows at once that most trees need no walk.</param>
    public static void Respell(ScriptPage page, string text)
    {
        if (!CamelCaseNames.Any(text.Contains))
            return;

        var calls = ScriptSyntax.NodesIn(page).OfType<ScriptFunctionCall>().Where(IsBuiltIn);
        foreach (var argument in calls.SelectMany(NamedArgumentsOf).ToList())
        {
            if (argument.Name is not { } written || !CamelCaseNames.Contains(written.Name))
                continue;

            var name = Shared.Names.ToSnakeCase(written.Name);
            argument.Name = new ScriptVariableGlobal(name) { Span = written.Span };
        }
    }

    private static bool IsBuiltIn(ScriptFunctionCall call) =>
        call.Target
            is ScriptMemberExpression { Target: ScriptVariable { Name: "string" or "math" } };

    private static IEnumerable<ScriptNamedArgument> NamedArgumentsOf(ScriptFunctionCall call) =>
        call.Arguments.OfType<ScriptNamedArgument>();
}
