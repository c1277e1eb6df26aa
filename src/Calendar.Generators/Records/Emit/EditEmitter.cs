using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// Writes the accessor's <c>Copy</c> and <c>Apply</c>, and the like for each object on a path. They
/// set what can be set; the calendar checks the result.
/// </summary>
internal sealed class EditEmitter(
    CodeWriter code,
    RecordModel model,
    ShortNames names,
    InitEmitter inits
)
{
    private readonly WriteTree tree = new(new RoleWrites(names));

    public void Emit()
    {
        var writes = tree.Build(model.Members);
        if (CanChangeAllDay())
            code.Gap().Line("public override bool CanChangeAllDay => true;");

        EmitCopy($"public override {names.Record} Copy", names.Record, model.Type.HasWith, writes);

        // A struct is passed by value, so Apply could change only a copy.
        if (!model.Type.IsValueType)
            EmitApply("public override void Apply", names.Record, writes);

        foreach (var write in WriteTree.Flatten(writes))
            EmitMethodsFor(write);
    }

    private static string[] Parameters(string type) => [$"{type} item", "EventEdit edit"];

    private static string ApplyMethod(MemberWrite owner) => $"Apply{owner.Key}";

    /// <summary>A start that is only a date has no time to take.</summary>
    private bool CanChangeAllDay() =>
        model[Role.AllDay] is { } allDay
        && model[Role.Start] is { } start
        && !start.Kind.IsDate()
        && IsCopied(allDay)
        && IsCopied(start);

    private bool IsCopied(RoleMember member) => WriteTree.ForCopy(tree.Build([member])).Count > 0;

    private void EmitMethodsFor(MemberWrite write)
    {
        if (write.Helper is { } helper)
            EmitHelper(helper);
        if (write.Inner.Count == 0)
            return;

        var type = names.Of(write.Member.Type);
        var copyHead = $"private static {type} {WriteTree.CopyMethod(write.Key)}";
        if (WriteTree.ForCopy([write]).Count > 0)
            EmitCopy(copyHead, type, write.Member.HasWith, write.Inner);
        if (WriteTree.IsChangedInPlace(write))
            EmitApply($"private static void {ApplyMethod(write)}", type, write.Inner);
    }

    private void EmitCopy(string head, string type, bool hasWith, List<MemberWrite> writes)
    {
        var taken = WriteTree.ForCopy(writes);
        if (taken.Count == 0)
            return;

        code.Gap().List(head, Parameters(type), hasWith ? " =>" : "");
        if (hasWith)
            EmitCopyByWith(taken);
        else
            EmitCopyByClone(taken);
    }

    private void EmitCopyByWith(List<MemberWrite> writes)
    {
        using (code.Indent())
        using (code.Block("item with", close: "};"))
        {
            foreach (var write in writes)
            {
                var test = $"{write.Member.Identifier} = {write.Condition}";
                code.Wrapped(test, $"? {write.Value}", $": {write.Access},");
            }
        }
    }

    /// <summary>
    /// A plain class is copied as a record would be, and its init accessors are called on the fresh
    /// copy.
    /// </summary>
    private void EmitCopyByClone(List<MemberWrite> writes)
    {
        using (code.Block(header: null))
        {
            code.Line("item = RecordValues.Clone(item);");
            foreach (var write in writes)
            {
                if (write.Member.Setter == Setter.Init)
                    EmitCall(
                        write,
                        inits.MethodFor(write.Member, write.Key),
                        ["item", write.Value]
                    );
                else
                    EmitAssignment(write);
            }
            code.Line("return item;");
        }
    }

    private void EmitApply(string head, string type, List<MemberWrite> writes)
    {
        var taken = WriteTree.ForApply(writes);
        if (taken.Count == 0)
            return;

        code.Gap().List(head, Parameters(type));
        using (code.Block(header: null))
        {
            foreach (var write in taken)
            {
                if (WriteTree.IsChangedInPlace(write))
                    EmitCall(write, ApplyMethod(write), [write.Access, "edit"]);
                else
                    EmitAssignment(write);
            }
        }
    }

    private void EmitAssignment(MemberWrite write)
    {
        code.Line($"if ({write.Condition})");
        using (code.Indent())
            code.Wrapped($"{write.Access} =", $"{write.Value};");
    }

    private void EmitCall(MemberWrite write, string method, string[] arguments)
    {
        code.Line($"if ({write.Condition})");
        using (code.Indent())
            code.List(method, arguments, ";");
    }

    private void EmitHelper(HelperMethod helper)
    {
        code.Gap()
            .List($"private static {helper.ReturnType} {helper.Name}", helper.Parameters, " =>");
        foreach (var line in $"{helper.Body};".Split('\n'))
            code.IndentedLine(line);
    }
}
