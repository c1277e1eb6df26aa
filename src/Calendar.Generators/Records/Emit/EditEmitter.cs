using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using static Calendaring.Generators.Records.Emit.AccessorEmitter;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// Writes the accessor's <c>Copy</c> and <c>Apply</c>. They set what can be set; the calendar
/// checks the result.
/// </summary>
internal static class EditEmitter
{
    public static void Emit(CodeWriter code, RecordModel model)
    {
        var type = model.Type;
        var writes = model
            .Members.Where(member => member.Setter != Setter.None)
            .Select(member => (Member: member, Change: ChangeOf(member)))
            .Where(write => write.Change is not null)
            .Select(write => new Write(
                write.Member,
                write.Change!.Value.Condition,
                write.Change.Value.Value
            ))
            .ToList();
        if (writes.Count == 0)
            return;

        var header = $"public override {type.Code} Copy({type.Code} item, {Ours}EventEdit edit)";
        if (type.HasWith)
        {
            using (code.Gap().Block(header + " => item with", close: "};"))
                writes.ForEach(write =>
                    code.Line(
                        $"{Identifier(write.Member.Name)} = {write.Condition} ? {write.Value} : {write.Member.Access},"
                    )
                );
        }
        else
            EmitClone(code, header, writes);

        if (
            !type.IsValueType
            && writes.FindAll(write => write.Member.Setter == Setter.Set) is { Count: > 0 } mutable
        )
        {
            using (
                code.Gap()
                    .Block($"public override void Apply({type.Code} item, {Ours}EventEdit edit)")
            )
                mutable.ForEach(write =>
                    code.Line($"if ({write.Condition})")
                        .Line($"    {write.Member.Access} = {write.Value};")
                );
        }
    }

    /// <summary>
    /// A plain class is copied as a record would be, and its init accessors are called on the fresh
    /// copy.
    /// </summary>
    private static void EmitClone(CodeWriter code, string header, List<Write> writes)
    {
        var initialized = writes.FindAll(write =>
            write.Member is { Setter: Setter.Init, SetterOwner: not null }
        );
        using (code.Gap().Block(header))
        {
            code.Line($"item = {Ours}CompilerServices.RecordValues.Clone(item);");
            code.Line("Apply(item, edit);");
            initialized.ForEach(write =>
                code.Line($"if ({write.Condition})")
                    .Line($"    Init{write.Member.Role}(item, {write.Value});")
            );
            code.Line("return item;");
        }
        foreach (var (member, _, _) in initialized)
        {
            code.Gap()
                .Line(
                    $"[global::System.Runtime.CompilerServices.UnsafeAccessor(global::System.Runtime.CompilerServices.UnsafeAccessorKind.Method, Name = {Literal("set_" + member.Name)})]"
                );
            code.Line(
                $"private static extern void Init{member.Role}({member.SetterOwner} item, {member.Type}{(member.IsNullable ? "?" : "")} value);"
            );
        }
    }

    private static (string Condition, string Value)? ChangeOf(RoleMember member) =>
        member.Role switch
        {
            Role.Start or Role.End => (
                $"edit.{member.Role}.{(member.Kind.IsTimeOfDay() ? "HasTimeOfDay" : "HasValue")}",
                $"edit.{member.Role}.To{member.Kind}()"
            ),
            Role.Date when member.Kind == ValueKind.DateTime => (
                "edit.Start.HasValue",
                $"global::System.DateTime.SpecifyKind(edit.Start.ToDateTime().Date, {Present(member)}.Kind) + {Present(member)}.TimeOfDay"
            ),
            Role.Date => ("edit.Start.HasValue", $"edit.Start.To{member.Kind}()"),
            Role.Duration => (
                "edit.Duration.HasValue",
                member.Kind switch
                {
                    ValueKind.TimeSpan => "edit.Duration.Value",
                    ValueKind.Duration =>
                        "global::NodaTime.Duration.FromTimeSpan(edit.Duration.Value)",
                    ValueKind.Period => "edit.ToPeriod()",
                    _ => $"edit.ToMinutes<{member.Type}>()",
                }
            ),
            Role.Repeat => (
                "edit.ChangesRepeat",
                member.Kind == ValueKind.RepeatRule
                    ? "edit.Repeat"
                    : $"edit.Repeat?.ToString(){(member.MayBeNull ? "" : " ?? \"\"")}"
            ),
            Role.ExcludedDates or Role.AddedDates => (
                $"edit.{member.Role} is not null",
                $"({member.Type})[.. global::System.Linq.Enumerable.Select(edit.{member.Role}, static time => time.To{member.Kind}())]"
            ),
            Role.Slot => (
                "edit.Slot is not null",
                member.Kind == ValueKind.String
                    ? member.MayBeNull
                        ? "(edit.Slot.Length > 0 ? edit.Slot : null)"
                        : "edit.Slot"
                    : $"edit.ToSlot{member.Kind}<{member.Type}>(){(member.IsNullable ? "" : " ?? " + member.Access)}"
            ),
            _ => null,
        };

    private static string Present(RoleMember member) =>
        member.IsNullable ? member.Access + ".Value" : member.Access;

    private sealed record Write(RoleMember Member, string Condition, string Value);
}
