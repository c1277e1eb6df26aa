using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Emit.Forms;

/// <summary>Spells a <see cref="Recipe"/> with short names.</summary>
internal sealed class RecipeWriter(ShortNames names)
{
    /// <summary>The recipe on one line.</summary>
    public string Spell(Recipe recipe) =>
        recipe switch
        {
            Recipe.Verbatim verbatim => verbatim.Code,
            Recipe.AroundType around => around.Before + names.Of(around.Type) + around.After,
            Recipe.New call => Spell(call),
            _ => throw new ArgumentOutOfRangeException(nameof(recipe)),
        };

    /// <summary>Writes it between two texts, on several lines if one is too short.</summary>
    public void Emit(CodeWriter code, string before, Recipe recipe, string after)
    {
        var whole = before + Spell(recipe) + after;
        if (code.Fits(whole) || recipe is not Recipe.New call)
        {
            code.Line(whole);
            return;
        }

        var hasMembers = call.Members.Count > 0;
        code.List($"{before}new {names.Of(call.Type)}", Arguments(call), hasMembers ? "" : after);
        if (!hasMembers)
            return;

        using (code.Block(header: null, close: "}" + after))
        {
            foreach (var member in call.Members)
                Emit(code, $"{CodeWriter.Identifier(member.Name!)} = ", member.Value, ",");
        }
    }

    private string Spell(Recipe.New call)
    {
        var construction = $"new {names.Of(call.Type)}({string.Join(", ", Arguments(call))})";
        var members = call.Members.Select(member => Spell(member, " = ")).ToList();
        return members.Count == 0
            ? construction
            : $"{construction} {{ {string.Join(", ", members)} }}";
    }

    private List<string> Arguments(Recipe.New call) =>
        [.. call.Arguments.Select(argument => Spell(argument, ": "))];

    private string Spell(Recipe.Part part, string afterName) =>
        part.Name is null
            ? Spell(part.Value)
            : CodeWriter.Identifier(part.Name) + afterName + Spell(part.Value);
}
