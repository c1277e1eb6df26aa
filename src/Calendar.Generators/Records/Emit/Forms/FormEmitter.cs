using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Records.Emit.Forms;

/// <summary>Writes the accessor's <c>Form</c>, which is built when it is first asked for.</summary>
internal sealed class FormEmitter(
    CodeWriter code,
    EventType record,
    ShortNames names,
    InitEmitter inits
)
{
    private const string CodeAnalysis = "global::System.Diagnostics.CodeAnalysis";

    private readonly RecipeWriter recipes = new(names);
    private readonly CopyWriter copies = new(record, names, inits);

    public void Emit(FormModel form)
    {
        code.Gap().Line("private RecordForm? form;");
        code.Gap().Line("public override RecordForm Form => form ??= DescribeForm();");

        code.Gap();
        EmitTrimmingAttributes([.. form.Fields.SelectMany(field => field.Rules), .. form.Rules]);
        using (code.Block("private static RecordForm DescribeForm()"))
        {
            using (code.Block("var fields = new RecordField[]", close: "};"))
            {
                foreach (var field in form.Fields)
                    EmitField(field);
            }
            EmitReturn(form);
        }

        if (form.Blank is { } blank)
            new BlankEmitter(code, names, copies).Emit(blank, form.Reached);
        copies.EmitMethods(code);
    }

    /// <summary>The member's new value, from the plain one called "value".</summary>
    private static string NewValue(FormField field)
    {
        var wrappers = field.Member.Wrappers;
        if (field.AllowsNull)
            return wrappers.Count == 0 ? "value" : $"value is {{ }} plain ? {Wrap("plain")} : null";
        return Wrap(field.IsLifted ? "value.Value" : "value");

        string Wrap(string plain) =>
            wrappers.Reverse().Aggregate(plain, (inner, outer) => outer.Around(inner));
    }

    private void EmitTrimmingAttributes(List<FormRule> rules)
    {
        if (rules.Exists(rule => rule.WarnsOfTrimming))
        {
            code.Line("// The record's own attributes draw these warnings where they are written.");
            code.Line($"[{CodeAnalysis}.UnconditionalSuppressMessage(\"Trimming\", \"IL2026\")]");
            code.Line($"[{CodeAnalysis}.UnconditionalSuppressMessage(\"AOT\", \"IL3050\")]");
        }

        foreach (var type in rules.Select(rule => rule.LooksInto).OfType<string>().Distinct())
        {
            var members = $"{CodeAnalysis}.DynamicallyAccessedMemberTypes.PublicProperties";
            code.List($"[{CodeAnalysis}.DynamicDependency", [members, $"typeof({type})"], "]");
        }
    }

    private void EmitReturn(FormModel form)
    {
        List<string> arguments = ["fields"];
        if (form.Blank is not null)
            arguments.Add(BlankEmitter.Method);
        if (form.Rules.Count > 0)
        {
            EmitRules("var rules = ", form.Rules, ";");
            arguments.Add("rules: rules");
        }
        code.List("return new RecordForm", arguments, ";");
    }

    private void EmitField(FormField field)
    {
        var member = field.Member;
        List<Action<string>> arguments = [];
        AddLine(Literal(member.Name));
        AddLine("read: static item =>", member.Read);
        if (!member.Role.IsWrittenByEdit())
        {
            var copy = copies.Copy(field, member.Path.Count, NewValue(field));
            AddLine("write: static (item, value) =>", copy);
        }
        if (member.Role.IsFieldRole())
            AddLine($"role: FieldRole.{member.Role}");
        if (field.AllowsNull)
            AddLine("allowsNull: true");
        if (field.Label is { } label)
            AddLine("label: static () =>", label);
        if (member.Cases.Count > 0)
            arguments.Add(end => EmitChoices(member.Cases, end));
        if (field.Rules.Count > 0)
            arguments.Add(end => EmitRules("rules: ", field.Rules, end));

        code.Line($"RecordField.Of<{names.Record}, {names.Of(field.ValueType)}>(");
        using (code.Indent())
        {
            for (var index = 0; index < arguments.Count; index++)
                arguments[index](index < arguments.Count - 1 ? "," : "");
        }
        code.Line("),");

        void AddLine(params string[] parts) =>
            arguments.Add(end =>
                code.Wrapped([.. parts.Take(parts.Length - 1), parts.Last() + end])
            );
    }

    private void EmitChoices(IEnumerable<EnumCase> cases, string end)
    {
        using (code.Block("choices: new EventCategory[]", close: "}" + end))
        {
            foreach (var choice in cases)
            {
                var label = choice.Label is null ? "" : $", label: {Literal(choice.Label)}";
                code.Line($"new({Literal(choice.Name)}{label}),");
            }
        }
    }

    private void EmitRules(string start, IEnumerable<FormRule> rules, string end)
    {
        using (code.Block($"{start}new ValidationAttribute[]", close: "}" + end))
        {
            foreach (var rule in rules)
                recipes.Emit(code, before: "", rule.Recipe, after: ",");
        }
    }
}
