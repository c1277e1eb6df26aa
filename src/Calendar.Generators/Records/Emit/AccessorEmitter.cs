using Calendaring.Generators.Records.Emit.Forms;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Records.Emit;

/// <summary>Writes a record's subclass of <c>EventAccessor</c>.</summary>
internal sealed class AccessorEmitter(CodeWriter code, RecordModel model, ShortNames names)
{
    public void Emit()
    {
        var inits = new InitEmitter(model.Type, names);
        var accessor = model.Type.AccessorName + names.TypeParameters;
        code.Line($"/// <summary>Reads and edits the roles of {model.Type.Identifier}.</summary>");
        code.Line(AllowObsolete);
        code.Wrapped(
            $"internal sealed class {accessor}",
            $": EventAccessor<{names.Record}>{names.Constraints}"
        );
        using (code.Block(header: null))
        {
            code.Line($"public static readonly {accessor} Instance = new();");
            EmitOptions();
            EmitShownRoles();
            EmitCategoryLists();
            EmitEnumTypes();
            EmitGetters();
            EmitNumericId();
            EmitDetails();
            new EditEmitter(code, model, names, inits).Emit();
            if (model.Form is { } form)
                new FormEmitter(code, model.Type, names, inits).Emit(form);
            inits.EmitMethods(code);
            EmitRoles();
            EmitTouching();
            EmitDescribeMembers();
        }
        inits.EmitClasses(code);
    }

    private static List<string> CategoryArguments(EnumCase category)
    {
        List<string> arguments = [Literal(category.Name)];
        AddIfGiven("color", category.Color);
        AddIfGiven("textColor", category.TextColor);
        AddIfGiven("label", category.Label);
        return arguments;

        void AddIfGiven(string parameter, string? value)
        {
            if (value is not null)
                arguments.Add($"{parameter}: {Literal(value)}");
        }
    }

    private void EmitOptions()
    {
        if (model.Options.ExclusiveEnd)
            code.Gap().Line("public override bool HasExclusiveEnd => true;");
        if (model.Options.Unit is { } unit)
            code.Gap().Line($"public override string? Unit => {Literal(unit)};");
    }

    private void EmitShownRoles()
    {
        var shown = model
            .Members.Select(member => member.Role)
            .Where(role => role.Definition().IsShownRole)
            .Distinct()
            .Select(role => $"ShownRoles.{role}")
            .DefaultIfEmpty("ShownRoles.None");

        var terms = shown.Select((role, index) => index == 0 ? role : $"| {role}").ToList();
        terms[terms.Count - 1] += ";";
        code.Gap().Wrapped(["public override ShownRoles ShownRoles =>", .. terms]);
    }

    private void EmitCategoryLists()
    {
        foreach (var member in model.Members.Where(member => member.Cases.Count > 0))
        {
            var property = member.Role.Definition().CategoryList;
            code.Gap()
                .Line($"public override IReadOnlyList<EventCategory> {property} {{ get; }} =");
            using (code.Indent())
            using (code.Block("new EventCategory[]", close: "};"))
            {
                foreach (var category in member.Cases)
                    code.List("new", CategoryArguments(category), ",");
            }
        }
    }

    private void EmitEnumTypes()
    {
        var members = model.Members.Where(member => member.Cases.Count > 0).ToList();
        if (members.Count == 0)
            return;

        code.Gap().Line("public override Type? GetEnumType(EventRole role) =>");
        using (code.Indent())
        using (code.Block("role switch", close: "};"))
        {
            foreach (var member in members)
                code.Line($"EventRole.{member.Role} => typeof({names.Of(member.Type)}),");
            code.Line("_ => null,");
        }
    }

    private void EmitGetters()
    {
        var reads = new RoleReads(model);
        foreach (var member in model.Members.OrderBy(member => member.Role))
        {
            if (reads.GetterOf(member) is not { } getter)
                continue;

            code.Gap();
            var signature =
                $"public override {getter.ReturnType} {getter.Name}({names.Record} item)";
            if (member.Cases.Count > 0)
                EmitEnumGetter(signature, member, fallback: getter.Value);
            else if (getter.Guard is { } guard)
                EmitGuardedGetter(signature, guard, getter.Value);
            else
                code.Wrapped($"{signature} =>", $"{getter.Value};");
        }
    }

    private void EmitNumericId()
    {
        if (model[Role.Id] is not { Type: "int" or "long" } id)
            return;

        var signature = $"public override long? GetNumericId({names.Record} item)";
        code.Gap().Wrapped($"{signature} =>", $"{id.Read};");
    }

    /// <summary>A switch gives each name without allocating or reflecting.</summary>
    private void EmitEnumGetter(string signature, RoleMember member, string fallback)
    {
        code.Line($"{signature} =>");
        using (code.Indent())
        using (code.Block($"{member.Read} switch", close: "};"))
        {
            // In an expression, a short name could mean a member of the accessor, such as Unit.
            foreach (var known in member.Cases)
                code.Line($"{member.Type}.{Identifier(known.Name)} => {Literal(known.Name)},");
            code.Line($"_ => {fallback},");
        }
    }

    private void EmitGuardedGetter(string signature, Guard guard, string value)
    {
        using (code.Block(signature))
        {
            code.Line($"if ({guard.Condition})").IndentedLine($"return {guard.Result};");
            code.Line($"return {value};");
        }
    }

    private void EmitDetails()
    {
        var subtitles = model.Members.Where(member => member.Role == Role.Subtitle).ToList();
        if (subtitles.Count == 0)
            return;

        string[] parameters = [$"{names.Record} item", "IFormatProvider culture"];
        code.Gap().List("public override IReadOnlyList<EventDetail> GetDetails", parameters, " =>");
        using (code.Indent())
        using (code.Block("new EventDetail[]", close: "};"))
        {
            foreach (var subtitle in subtitles)
            {
                var text = RoleReads.Text(subtitle, inCulture: true);
                code.List("new", [Literal(subtitle.Label), text, $"{subtitle.Level}"], ",");
            }
        }
    }

    private void EmitRoles()
    {
        var members = model.Members.Where(member => member.Role.Definition().IsEventRole).ToList();

        var tests = members.ConvertAll(member => $"or EventRole.{member.Role}");
        tests[0] = $"role is EventRole.{members[0].Role}";
        tests[tests.Count - 1] += ";";
        code.Gap().Line("public override bool HasRole(EventRole role) =>");
        using (code.Indent())
            code.Wrapped([.. tests]);

        code.Gap().Line("public override string GetMemberName(EventRole role) =>");
        using (code.Indent())
        using (code.Block("role switch", close: "};"))
        {
            foreach (var member in members)
                code.Line($"EventRole.{member.Role} => {Literal(member.Name)},");
            code.Line("_ => base.GetMemberName(role),");
        }
    }

    /// <summary>Trimming drops it, and the query with it, from a program that never calls it.</summary>
    private void EmitTouching()
    {
        var query = model.Derived.Count > 0 ? model.Type.HierarchyName : model.Type.QueryName;
        QueryEmitter.EmitSignature(code.Gap(), names, "override");
        using (code.Block(header: null))
        {
            var call = $"return {query}{names.TypeParameters}.Touching";
            code.List(call, ["items", "first", "last", "longestDays"], ";");
        }
    }

    private void EmitDescribeMembers()
    {
        using (code.Gap().Block("public override void DescribeMembers(MemberCatalog catalog)"))
        {
            foreach (var shape in model.Shapes)
            {
                foreach (var member in shape.Members)
                {
                    var read = $"static owner => owner.{Identifier(member)}";
                    code.List($"catalog.Add<{names.Of(shape.Type)}>", [Literal(member), read], ";");
                }
            }
        }
    }
}
