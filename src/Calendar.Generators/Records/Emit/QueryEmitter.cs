using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Emit;

/// <summary>Writes the class behind <c>Touching</c>: the bounds, and the filter on them.</summary>
internal sealed class QueryEmitter(CodeWriter code, RecordModel model, ShortNames names)
{
    /// <summary>A record's zone and the calendar's can be 26 hours apart.</summary>
    private const int ZoneDays = 2;

    /// <summary>A start gets one more, for the length of its own day.</summary>
    private const int StartDays = ZoneDays + 1;

    private readonly TouchingFilter filter = new(model);

    private string DeclaredUtc => model.Options.Utc ? "true" : "false";

    public static void EmitSignature(CodeWriter code, ShortNames names, string modifier = "static")
    {
        var query = $"IQueryable<{names.Record}>";
        string[] parameters =
        [
            $"{query} items",
            "LocalDate first",
            "LocalDate last",
            "int? longestDays",
        ];
        code.List($"public {modifier} {query} Touching", parameters);
    }

    public void Emit()
    {
        var className = model.Type.QueryName + names.TypeParameters;
        code.Line("/// <summary>Filters by comparisons that a database can run.</summary>");
        code.Line(CodeWriter.AllowObsolete);
        using (code.Block($"internal static class {className}{names.Constraints}"))
        {
            EmitSignature(code, names);
            using (code.Block(header: null))
                EmitBody();
        }
    }

    private static bool HasKind(RoleMember member) => member.Kind == ValueKind.DateTime;

    /// <summary>The variable that says whether a member's bounds have UTC kind.</summary>
    private static string KindVariable(RoleMember member) =>
        member.Role == Role.End ? "endIsUtc" : "startIsUtc";

    private void EmitBody()
    {
        EmitKinds();

        code.Gap()
            .Line("// The bounds leave room for any time zone. The calendar decides exactly.");
        EmitBound("before", filter.Start, "last", $"{StartDays}");
        if (filter.UsesSince)
            EmitBound("since", filter.Start, "first", $"-{StartDays}");
        if (filter.End is { } end)
            EmitBound("ending", end, "first", $"-{ZoneDays}");

        using (code.Gap().Block("if (longestDays is null)"))
            EmitReturn(filter.Build(hasEarliest: false));

        code.Gap().Line($"var daysBack = {StartDays}L + longestDays.Value;");
        EmitBound("earliest", filter.Start, "first", "-daysBack");
        EmitReturn(filter.Build(hasEarliest: true));
    }

    /// <summary>Only the query knows its columns' types, and the two may differ.</summary>
    private void EmitKinds()
    {
        RoleMember?[] compared = [filter.Start, filter.End];
        var dateTimes = compared.OfType<RoleMember>().Where(HasKind).ToList();
        if (dateTimes.Count > 0)
            code.Line("// A column may take only one kind of DateTime.");

        foreach (var member in dateTimes)
        {
            code.Wrapped(
                $"var {KindVariable(member)} =",
                $"RecordValues.TakesUtc(items, item => {member.Access}, byDefault: {DeclaredUtc});"
            );
        }
    }

    /// <summary>
    /// Declares the midnight so many days from a date, in a type that suits a member.
    /// </summary>
    private void EmitBound(string name, RoleMember comparedWith, string date, string days)
    {
        var isUtc = HasKind(comparedWith) ? KindVariable(comparedWith) : DeclaredUtc;
        var midnight = $"RecordValues.Midnight({date}, {days}, isUtc: {isUtc})";
        code.Wrapped($"var {name} =", $"{midnight}.To{TouchingFilter.BoundKind(comparedWith)}();");
    }

    private void EmitReturn(Condition condition)
    {
        var hasMarks = condition.ToString().Contains($"{TouchingFilter.Marks}.");
        var call = hasMarks ? $"{TouchingFilter.Marks}.Where(items, " : "items.Where(";
        using (code.Block(header: null, open: $"return {call}item =>", close: ");"))
            condition.WriteTo(code);
    }
}
