using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using static Calendaring.Generators.Records.Emit.AccessorEmitter;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// Writes <c>Touching</c>, a filter that databases can run. It only compares columns with values,
/// and errs on the wide side: the calendar decides exactly.
/// </summary>
internal static class QueryEmitter
{
    /// <summary>A record's zone and the calendar's can be 26 hours apart.</summary>
    private const int ZoneDays = 2;

    public static void Emit(CodeWriter code, RecordModel model)
    {
        var type = model.Type;
        var query = $"global::System.Linq.IQueryable<{type.Code}>";
        string Header(string date) =>
            $"public static {query} Touching{type.TypeParameters}(this {query} items, {date} first, {date} last, int? longestDays = null){type.Constraints}";

        code.Gap()
            .Line(
                "/// <summary>Keeps the records that may touch these days, both included, and the series that may. Giving the length of the longest single event lets an index on the start do the work.</summary>"
            );
        using (code.Block(Header("global::NodaTime.LocalDate")))
        {
            if (model.Members.Count == 0)
                code.Line(Broken);
            else
                EmitFilter(code, model);
        }
        code.Gap().Line("/// <summary>The same, for DateOnly.</summary>");
        code.Line(Header("global::System.DateOnly") + " =>");
        code.Line(
            "    Touching(items, global::NodaTime.LocalDate.FromDateOnly(first), global::NodaTime.LocalDate.FromDateOnly(last), longestDays);"
        );
    }

    private static void EmitFilter(CodeWriter code, RecordModel model)
    {
        var start = model[Role.Date] ?? model[Role.Start]!;
        var end =
            model[Role.Date] is null && model[Role.End] is { IsComputed: false } stored
                ? stored
                : null;
        var duration = model[Role.Duration];
        void Bound(string name, RoleMember member, string date, string days) =>
            code.Line(
                $"var {name} = {Ours}CompilerServices.RecordValues.Midnight({date}, {days}, isUtc: {(model.Options.Utc ? "true" : "false")}).To{(HasOperators(member) ? member.Kind : ValueKind.Instant)}();"
            );

        Bound("before", start, "last", $"{ZoneDays + 1}");
        Bound("since", start, "first", $"-{ZoneDays + 1}");
        Bound("earliest", start, "first", $"-{ZoneDays + 1}L - longestDays.GetValueOrDefault()");
        if (end is not null)
            Bound("ending", end, "first", $"-{ZoneDays}");

        // Whether a record that started earlier reaches the range. With no column to tell, it may.
        var byLength =
            duration
                is {
                    IsComputed: false,
                    Type: "short"
                        or "ushort"
                        or "int"
                        or "uint"
                        or "long"
                        or "ulong"
                        or "float"
                        or "double"
                        or "decimal"
                }
                ? $"({Compare(start, ">= since")} || {duration.Access} > 1440)"
            : duration is null
            && (model[Role.End] is not { IsComputed: true } || model[Role.Date] is not null)
                ? Compare(start, ">= since")
            : null;
        var reaches =
            end is null ? byLength
            : end.IsNullable
                ? $"({Compare(end, ">= ending")} || ({end.Access} == null{(byLength is null ? "" : " && " + byLength)}))"
            : Compare(end, ">= ending");

        var started = Compare(start, "< before");
        List<string> series = [];
        if (model[Role.Repeat] is { } rule)
            series.Add(
                rule.IsComputed
                    ? started
                    : $"({rule.Access} != null && {(rule.Kind == ValueKind.String ? rule.Access + " != \"\" && " : "")}{started})"
            );
        if (model[Role.AddedDates] is { } added)
            series.Add(
                added.IsComputed
                    ? "true"
                    : $"({(added.MayBeNull ? added.Access + " != null && " : "")}global::System.Linq.Enumerable.Any({added.Access}{(added.IsNullable ? ".Value" : "")}))"
            );
        string Where(params string?[] conditions) =>
            $"global::System.Linq.Queryable.Where(items, item => {string.Join(" || ", series.Prepend($"({string.Join(" && ", conditions.OfType<string>())})"))})";

        code.Line("return longestDays is null");
        code.Line($"    ? {Where(started, reaches)}");
        code.Line($"    : {Where(Compare(start, ">= earliest"), started, reaches)};");
    }

    private static bool HasOperators(RoleMember member) =>
        member.Kind is not (ValueKind.OffsetDateTime or ValueKind.ZonedDateTime);

    private static string Compare(RoleMember member, string test) =>
        HasOperators(member) ? $"{member.Access} {test}"
        : member.IsNullable
            ? $"({member.Access} != null && {member.Access}.Value.ToInstant() {test})"
        : $"{member.Access}.ToInstant() {test}";
}
