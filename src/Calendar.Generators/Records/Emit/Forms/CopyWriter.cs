using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Emit.Forms;

/// <summary>The C# that copies <c>item</c> with one member changed, at any depth.</summary>
internal sealed class CopyWriter(EventType record, ShortNames names, InitEmitter inits)
{
    private readonly RecipeWriter recipes = new(names);

    /// <summary>The methods that stand in for <c>with</c> on plain classes, by path.</summary>
    private readonly Dictionary<string, CopyMethod> methods = [];

    /// <summary>
    /// The copy. A null on the way is replaced by a blank object; if there is no way to make one,
    /// the result is the record as it was.
    /// </summary>
    /// <param name="field">The field on whose path the member lies.</param>
    /// <param name="depth">How many objects lie between the record and the member.</param>
    /// <param name="value">The member's new value.</param>
    public string Copy(FormField field, int depth, string value)
    {
        var steps = field.Member.Path.Append(field.Member.Target).Take(depth + 1).ToList();
        List<string> owners = ["item"];
        List<string> conditions = [];
        for (var index = 0; index < depth; index++)
        {
            var access = $"{owners[index]}.{steps[index].Identifier}";
            if (!steps[index].CanHoldNull)
            {
                owners.Add(access);
            }
            else if (field.Blanks[index] is { } blank)
            {
                owners.Add($"({access} ?? {recipes.Spell(blank)})");
            }
            else
            {
                owners.Add($"owner{index + 1}");
                conditions.Add($"{access} is {{ }} {owners[index + 1]}");
            }
        }

        for (var index = depth; index >= 0; index--)
            value = With(owners[index], steps.GetRange(0, index + 1), value);
        return conditions.Count == 0
            ? value
            : $"{string.Join(" && ", conditions)} ? {value} : item";
    }

    /// <summary>Writes the methods that the copies so far call.</summary>
    public void EmitMethods(CodeWriter code)
    {
        foreach (var (key, ownerType, member) in methods.Values)
        {
            var owner = names.Of(ownerType);
            var mark = member.CanHoldNull && member.MayBeNull && !member.IsNullable ? "?" : "";
            string[] parameters = [$"{owner} item", $"{names.Of(member.DeclaredType)}{mark} value"];
            code.Gap().List($"private static {owner} With{key}", parameters);
            using (code.Block(header: null))
            {
                code.Line("item = RecordValues.Clone(item);");
                if (member.Setter == Setter.Init)
                    code.List(inits.MethodFor(member, $"Field{key}"), ["item", "value"], ";");
                else
                    code.Line($"item.{member.Identifier} = value;");
                code.Line("return item;");
            }
        }
    }

    /// <summary>A copy of the object that holds the path's last member.</summary>
    private string With(string owner, List<Member> path, string value)
    {
        var member = path[path.Count - 1];
        var holder = path is [.., var previous, _] ? previous : null;
        if (holder?.HasWith ?? record.HasWith)
            return $"{owner} with {{ {member.Identifier} = {value} }}";

        var name = string.Join(".", path.Select(step => step.Name));
        if (!methods.ContainsKey(name))
            methods[name] = new CopyMethod(FreeKey(name), holder?.Type ?? record.Code, member);
        return $"With{methods[name].Key}({owner}, {value})";
    }

    private string FreeKey(string path)
    {
        var key = $"_{path.Replace('.', '_')}";
        while (methods.Values.Any(method => method.Key == key))
            key += "_";
        return key;
    }

    private sealed record CopyMethod(string Key, string OwnerType, Member Member);
}
