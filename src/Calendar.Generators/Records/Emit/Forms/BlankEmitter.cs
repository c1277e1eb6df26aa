using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Emit.Forms;

/// <summary>Writes the method that makes a blank record.</summary>
internal sealed class BlankEmitter(CodeWriter code, ShortNames names, CopyWriter copies)
{
    public const string Method = "CreateBlank";

    private readonly RecipeWriter recipes = new(names);

    /// <summary>The objects on paths that are seen to already.</summary>
    private readonly HashSet<string> made = [];

    public void Emit(Recipe blank, IEnumerable<FormField> fields)
    {
        using (code.Gap().Block($"private static object {Method}()"))
        {
            recipes.Emit(code, "var item = ", blank, ";");
            foreach (var field in fields)
                EmitOwners(field, blank);
            code.Line("return item;");
        }
    }

    /// <summary>What a recipe passes or assigns under a member's name; null if nothing.</summary>
    private static Recipe? GivenBy(Recipe? recipe, string name)
    {
        var parts = recipe is Recipe.New call ? call.Arguments.Concat(call.Members) : [];
        return parts
            .FirstOrDefault(part => name.Equals(part.Name, StringComparison.OrdinalIgnoreCase))
            ?.Value;
    }

    /// <summary>An object that the record makes itself is kept, with its initial values.</summary>
    private void EmitOwners(FormField field, Recipe? given)
    {
        var reach = "item.";
        for (var depth = 0; depth < field.Blanks.Count; depth++)
        {
            var step = field.Member.Path[depth];
            var access = reach + step.Identifier;
            reach = access + step.Dot;
            given = GivenBy(given, step.Name);

            var mayBeMissing = step.CanHoldNull && given is not Recipe.New;
            if (!mayBeMissing || field.Blanks[depth] is not { } blank || !made.Add(access))
                continue;

            code.Line($"if ({access} is null)");
            code.IndentedLine($"item = {copies.Copy(field, depth, recipes.Spell(blank))};");
        }
    }
}
