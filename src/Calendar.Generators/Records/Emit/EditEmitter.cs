using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// Writes the accessor's <c>Copy</c> and <c>Apply</c>. They set what can be set; the calendar
/// checks the result.
/// </summary>
internal sealed class EditEmitter(CodeWriter code, RecordModel model, ShortNames names)
{
    private string CopyHead => $"public override {names.Record} Copy";

    private string[] Parameters => [$"{names.Record} item", "EventEdit edit"];

    public void Emit()
    {
        var roleWrites = new RoleWrites(names);
        var writes = model.Members.Select(roleWrites.WriteOf).OfType<MemberWrite>().ToList();
        if (writes.Count == 0)
            return;

        if (CanChangeAllDay(writes))
            code.Gap().Line("public override bool CanChangeAllDay => true;");

        if (model.Type.HasWith)
            EmitCopyByWith(writes);
        else
            EmitCopyByClone(writes);

        // A struct is passed by value, so Apply could change only a copy.
        if (!model.Type.IsValueType)
            EmitApply(writes);

        foreach (var helper in writes.Select(write => write.Helper).OfType<HelperMethod>())
            EmitHelper(helper);
    }

    /// <summary>A start that is only a date has no time to take.</summary>
    private static bool CanChangeAllDay(List<MemberWrite> writes) =>
        writes.Exists(write => write.Member.Role == Role.AllDay)
        && writes.Exists(write =>
            write.Member
                is { Role: Role.Start, Kind: not (ValueKind.DateOnly or ValueKind.LocalDate) }
        );

    private static bool CanCallInit(MemberWrite write) =>
        write.Member is { Setter: Setter.Init, SetterOwner: not null };

    private static string InitMethod(RoleMember member) => $"Init{member.Role}";

    private void EmitCopyByWith(List<MemberWrite> writes)
    {
        code.Gap().List(CopyHead, Parameters, " =>");
        using (code.Indent())
        using (code.Block("item with", close: "};"))
        {
            foreach (var (member, condition, value) in writes)
            {
                var name = Identifier(member.Name);
                code.Wrapped($"{name} = {condition}", $"? {value}", $": {member.Access},");
            }
        }
    }

    /// <summary>
    /// A plain class is copied as a record would be, and its init accessors are called on the fresh
    /// copy.
    /// </summary>
    private void EmitCopyByClone(List<MemberWrite> writes)
    {
        var initWrites = writes.FindAll(CanCallInit);

        code.Gap().List(CopyHead, Parameters);
        using (code.Block(header: null))
        {
            code.Line("item = RecordValues.Clone(item);");
            code.Line("Apply(item, edit);");
            foreach (var (member, condition, value) in initWrites)
            {
                code.Line($"if ({condition})");
                using (code.Indent())
                    code.List(InitMethod(member), ["item", value], ";");
            }
            code.Line("return item;");
        }

        foreach (var write in initWrites)
            EmitInitMethod(write.Member);
    }

    private void EmitInitMethod(RoleMember member)
    {
        var setter = Literal($"set_{member.Name}");
        var owner = names.Of(member.SetterOwner!);
        var valueType = names.Of(member.IsNullable ? $"{member.Type}?" : member.Type);
        string[] parameters = [$"{owner} item", $"{valueType} value"];

        code.Gap().Line($"[UnsafeAccessor(UnsafeAccessorKind.Method, Name = {setter})]");
        code.List($"private static extern void {InitMethod(member)}", parameters, ";");
    }

    private void EmitApply(List<MemberWrite> writes)
    {
        var setWrites = writes.FindAll(write => write.Member.Setter == Setter.Set);
        if (setWrites.Count == 0)
            return;

        code.Gap().List("public override void Apply", Parameters);
        using (code.Block(header: null))
        {
            foreach (var (member, condition, value) in setWrites)
            {
                code.Line($"if ({condition})");
                using (code.Indent())
                    code.Wrapped($"{member.Access} =", $"{value};");
            }
        }
    }

    private void EmitHelper(HelperMethod helper)
    {
        code.Gap()
            .List($"private static {helper.ReturnType} {helper.Name}", helper.Parameters, " =>");
        code.IndentedLine($"{helper.Body};");
    }
}
