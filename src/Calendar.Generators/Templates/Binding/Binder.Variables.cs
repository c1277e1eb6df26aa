using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding;

// Names resolve as Scriban resolves them: functions' scopes, loop items, variables, extras, the
// view.
internal sealed partial class Binder
{
    /// <summary>
    /// The keys of the loops around the statement being bound, outermost first, across includes and
    /// calls.
    /// </summary>
    private readonly List<string> openLoops = [];

    private BoundExpression View =>
        new BoundName(
            CodeWriter.Identifier(method.View!.Name),
            TypeSystem.Of(method.View.Type) with
            {
                CanBeNull = false,
            }
        );

    private IEnumerable<Frame> ScopesFor(string name) =>
        name[0] == '$' ? [frame] : frame.VisibleScopes.Append(root);

    private Variable Declare(Frame owner, string name)
    {
        var key = $"{owner.Key}:{name}";
        if (!variables.TryGetValue(key, out var variable))
            variables[key] = variable = new(names.For(key, name.TrimStart('$')));
        if (!owner.Variables.Contains(variable))
            owner.Variables.Add(variable);
        return variable;
    }

    /// <summary>
    /// The owner's variable of that name, if something may have been assigned to it by now.
    /// </summary>
    private Variable? Find(Frame owner, string name) =>
        variables.TryGetValue($"{owner.Key}:{name}", out var variable)
        && (
            variable.AssignedInPass == pass
            || (openLoops.Count > 0 && variable.AssignedInLoops.Contains(openLoops[0]))
        )
            ? Declare(owner, name)
            : null;

    private LoopName? FindLoopName(string name)
    {
        foreach (var scope in ScopesFor(name))
        {
            if (scope.Loops.FindLast(loop => loop.Name == name) is { } loop)
                return loop;
            if (Find(scope, name) is not null)
                break;
        }
        return null;
    }

    private IParameterSymbol? FindExtra(string name) =>
        method.Extras.FirstOrDefault(extra =>
            extra.Name == name || Names.ToSnakeCase(extra.Name) == name
        );

    private bool IsVariable(string name) =>
        FindLoopName(name) is not null
        || ScopesFor(name).Any(scope => Find(scope, name) is not null);

    private bool IsValue(string name) =>
        IsVariable(name)
        || FindExtra(name) is not null
        || types.MembersOf(View.Type).ContainsKey(name);

    private BoundExpression Read(ScriptVariable node)
    {
        var name = node.Name;
        if (FindLoopName(name) is { } loop)
            return loop.Value
                ?? NotCompiled(node, $"'{name}' by itself, but only members such as {name}.index");
        if (Read(node, [.. ScopesFor(name)]) is { } value)
            return value;
        return name switch
        {
            "$" => NotCompiled(node, "'$' by itself, but only $1 or $name"),
            "empty" => NotCompiled(node, "'empty' outside a comparison"),
            "for" or "while" => Report(
                Rules.UnknownName,
                node,
                $"'{name}' has members only inside a {name} loop."
            ),
            ['$', ..] => Report(
                Rules.UnknownName,
                node,
                $"'{name}' has no value here. Assign it, or pass it to the include as {node.BaseName}: value."
            ),
            _ => Report(
                Rules.UnknownName,
                node,
                $"'{name}' is not a member of the view, a variable or a function.{Suggest(name)}"
            ),
        };
    }

    /// <summary>
    /// A variable that may be unassigned falls back on whatever it hides, or on a fault.
    /// </summary>
    private BoundExpression? Read(ScriptVariable node, List<Frame> scopes)
    {
        var name = node.Name;
        if (scopes.Count == 0)
        {
            return FindExtra(name) is { } extra
                    ? new BoundName(CodeWriter.Identifier(extra.Name), TypeSystem.Of(extra.Type))
                : types.MembersOf(View.Type).TryGetValue(name, out var member)
                    ? new BoundMember(View, member.Name, TypeSystem.OfMember(member))
                : null;
        }
        if (Find(scopes[0], name) is not { } variable)
            return Read(node, scopes.GetRange(1, scopes.Count - 1));

        var value = new BoundName(variable.Name, variable.Type);
        if (flow.Has(variable))
            return value;
        variable.Flag ??= names.For(variable.Name + "?", "has_" + node.BaseName);
        var hidden = Read(node, scopes.GetRange(1, scopes.Count - 1))
            ?? new BoundFault($"'{name}' has no value yet.", variable.Type);
        var type = types.Unify(variable.Type, hidden.Type);
        return new BoundConditional(
            new BoundName(variable.Flag, TemplateType.Boolean),
            value.To(type),
            hidden.To(type),
            type
        );
    }

    private string Suggest(string name) =>
        TemplateHints.ForName(
            name,
            [
                .. ScopesFor(name).SelectMany(scope => scope.Loops.Select(loop => loop.Name)),
                .. variables
                    .Keys.Select(key => key.Substring(key.LastIndexOf(':') + 1))
                    .Where(known => known.Length > 0 && IsVariable(known)),
                .. method.Extras.Select(extra => Names.ToSnakeCase(extra.Name)),
                .. types.MembersOf(View.Type).Keys,
                .. functions.Keys,
                .. types.Functions("").Keys,
                .. TypeSystem.FunctionGroups,
                "include",
            ],
            TypeSystem.FunctionGroups.SelectMany(group =>
                types.Functions(group).Keys.Select(function => $"{group}.{function}")
            )
        );

    /// <summary>The variable that an assignment goes to; null after an error.</summary>
    private Variable? Target(ScriptExpression? target)
    {
        if (target is not ScriptVariable node)
        {
            var owner = Bind(
                (target as ScriptMemberExpression)?.Target
                    ?? (target as ScriptIndexerExpression)?.Target
            ).Type.Shape;
            if (owner is Shape.Host or Shape.Enum or Shape.String)
                Report(
                    Rules.WrongValue,
                    target!,
                    $"Cannot assign to '{ScriptSyntax.TextOf(target!)}': templates only read the program's values. Use a variable."
                );
            else if (owner != Shape.Unknown)
                NotCompiled(target!, "an assignment to a member or an item");
            return null;
        }

        var name = node.Name;
        if (FindLoopName(name) is not null || functions.ContainsKey(name))
        {
            NotCompiled(
                node,
                $"an assignment to '{name}', which is {(functions.ContainsKey(name) ? "a function" : "a loop's item")}"
            );
            return null;
        }
        var scopes = ScopesFor(name).ToList();
        var holder = scopes.Find(scope => Find(scope, name) is not null) ?? scopes[0];
        if (holder != scopes[0] && !flow.Has(Declare(holder, name)))
            NotCompiled(
                node,
                $"'{name}' both in a function and, not always assigned, outside it (rename one, or assign it at the top)"
            );
        return Declare(holder, name);
    }

    private void Assign(Variable? variable, BoundExpression value)
    {
        if (variable is null)
            return;
        Widen(variable, value.Type);
        Add(new BoundAssign(variable, value.To(variable.Type)));
    }

    private void Widen(Variable variable, TemplateType type)
    {
        var wider = types.Unify(variable.Type, type);

        // The first type of a variable that nothing has read yet changes nothing behind it.
        var isFirst = variable is { AssignedInPass: 0, Type.Shape: Shape.Unknown };
        hasWidened |= !isFirst && !wider.Equals(variable.Type);
        if (openLoops.Count > 0 && variable.AssignedInLoops.Add(openLoops[0]))
            hasWidened = true;
        (variable.Type, variable.AssignedInPass, flow) = (wider, pass, flow.With(variable));
    }
}
