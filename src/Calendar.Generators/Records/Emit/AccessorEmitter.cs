using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Records.Emit;

/// <summary>Writes a record's <c>ToCalendar()</c> and the accessor behind it.</summary>
internal static class AccessorEmitter
{
    public const string Ours = "global::Calendaring.";

    /// <summary>
    /// A body for when the build has failed already. Callers still find the method, so the real
    /// mistake is the only error.
    /// </summary>
    public const string Broken =
        "throw new global::System.InvalidOperationException(\"The record's calendar attributes have errors.\");";

    private const string List = "global::System.Collections.Generic.IReadOnlyList";

    public static string Emit(RecordModel model)
    {
        var type = model.Type;
        var code = ForFile(type.Namespace);
        code.Line($"/// <summary>Shows {type.Identifier} records on a calendar.</summary>");
        using (
            code.Block(
                $"{(type.IsPublic ? "public" : "internal")} static class {type.Identifier}CalendarExtensions"
            )
        )
        {
            var accessor = $"{type.Identifier}Accessor{type.TypeParameters}";
            code.Line(
                "/// <summary>Makes a calendar of the records. The sequence is copied now.</summary>"
            );
            code.Line(
                $"public static {Ours}EventCalendar<{type.Code}> ToCalendar{type.TypeParameters}(this global::System.Collections.Generic.IEnumerable<{type.Code}> items){type.Constraints} =>"
            );
            code.Line(
                model.Members.Count == 0 ? "    " + Broken : $"    new(items, {accessor}.Instance);"
            );
            QueryEmitter.Emit(code, model);
            if (model.Members.Count > 0)
            {
                using (
                    code.Gap()
                        .Block(
                            $"private sealed class {accessor} : {Ours}EventAccessor<{type.Code}>{type.Constraints}"
                        )
                )
                {
                    code.Line($"public static readonly {accessor} Instance = new();");
                    EmitProperties(code, model);
                    EmitGetters(code, model);
                    EmitDetails(code, model);
                    EditEmitter.Emit(code, model);
                    EmitNames(code, model);
                }
            }
        }
        return code.ToString();
    }

    private static void EmitProperties(CodeWriter code, RecordModel model)
    {
        if (model.Options.ExclusiveEnd)
            code.Gap().Line("public override bool HasExclusiveEnd => true;");
        if (model.Options.Unit is { } unit)
            code.Gap().Line($"public override string? Unit => {Literal(unit)};");
        foreach (var member in model.Members.Where(member => member.Cases.Count > 0))
        {
            var name = member.Role == Role.Status ? "Statuses" : member.Role + "s";
            using (
                code.Gap()
                    .Block(
                        $"public override {List}<{Ours}EventCategory> {name} {{ get; }} = new {Ours}EventCategory[]",
                        close: "};"
                    )
            )
            {
                foreach (var (caseName, label, color, text) in member.Cases)
                    code.Line(
                        $"new({Literal(caseName)}{Argument("color", color)}{Argument("textColor", text)}{Argument("label", label)}),"
                    );
            }
        }

        static string Argument(string name, string? value) =>
            value is null ? "" : $", {name}: {Literal(value)}";
    }

    private static void EmitGetters(CodeWriter code, RecordModel model)
    {
        foreach (var member in model.Members.OrderBy(member => member.Role))
        {
            if (ReadExpressions.Getter(model, member) is not var (type, method, value))
                continue;
            var header = $"public override {type} {method}({model.Type.Code} item) =>";
            if (member.Cases.Count == 0)
            {
                code.Gap().Line($"{header} {value};");
                continue;
            }
            using (code.Gap().Block($"{header} {member.Access} switch", close: "};"))
            {
                foreach (var known in member.Cases)
                    code.Line($"{member.Type}.{Identifier(known.Name)} => {Literal(known.Name)},");
                code.Line($"_ => {value},");
            }
        }
    }

    private static void EmitDetails(CodeWriter code, RecordModel model)
    {
        if (model[Role.Subtitle] is null)
            return;
        using (
            code.Gap()
                .Block(
                    $"public override {List}<{Ours}EventDetail> GetDetails({model.Type.Code} item, global::System.IFormatProvider culture) => new {Ours}EventDetail[]",
                    close: "};"
                )
        )
        {
            foreach (var member in model.Members.Where(member => member.Role == Role.Subtitle))
                code.Line(
                    $"new({Literal(member.Label)}, {ReadExpressions.Text(member, ", culture")}, {member.Level}),"
                );
        }
    }

    private static void EmitNames(CodeWriter code, RecordModel model)
    {
        var asked = model
            .Members.Where(member =>
                member.Role
                    is (<= Role.AddedDates and not Role.AllDay)
                        or (>= Role.Status and <= Role.Quantity)
            )
            .ToList();
        code.Gap()
            .Line(
                $"public override bool HasRole({Ours}EventRole role) => role is {string.Join(" or ", asked.Select(member => $"{Ours}EventRole.{member.Role}"))};"
            );
        using (
            code.Gap()
                .Block(
                    $"public override string GetMemberName({Ours}EventRole role) => role switch",
                    close: "};"
                )
        )
        {
            foreach (var member in asked)
                code.Line($"{Ours}EventRole.{member.Role} => {Literal(member.Name)},");
            code.Line("_ => base.GetMemberName(role),");
        }
        using (
            code.Gap().Block($"public override void DescribeMembers({Ours}MemberCatalog catalog)")
        )
        {
            foreach (var shape in model.Shapes)
            {
                foreach (var member in shape.Members)
                    code.Line(
                        $"catalog.Add<{shape.Type}>({Literal(member)}, static owner => owner.{Identifier(member)});"
                    );
            }
        }
    }
}
