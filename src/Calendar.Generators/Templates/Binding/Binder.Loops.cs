using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;
using static Calendaring.Generators.Templates.Binding.Conversions;

namespace Calendaring.Generators.Templates.Binding;

internal sealed partial class Binder
{
    private static readonly BoundStatement CountStep = new BoundEvaluate(
        Writer("Step", TemplateType.Null)
    );

    private static Dictionary<string, BoundExpression> CounterMembers(
        BoundExpression loop,
        params string[] members
    ) =>
        members.ToDictionary(Names.ToSnakeCase, BoundExpression (member) =>
            new BoundMember(
                loop,
                member,
                member is "Index" or "Rindex" or "Length"
                    ? TemplateType.Integer
                    : TemplateType.Boolean
            )
        );

    private void BindFor(ScriptForStatement loop)
    {
        var source = Bind(loop.Iterator);
        if (source.Type is { IsList: false, Shape: not (Shape.Unknown or Shape.Null) })
            source = Report(
                Rules.NoList,
                loop.Iterator!,
                ScriptSyntax.TextOf(loop.Iterator!),
                source.Type.Description
            );
        if (!source.Type.CanBeNull)
        {
            BindItems(loop, source);
            return;
        }

        // As in Scriban, a null list runs neither the body nor the else.
        var list = Keep(loop, "list", source);
        var before = flow;
        Add(
            new BoundIf(
                list.AsCondition(),
                BindBlock(() => BindItems(loop, new BoundNullCheck(list, ""))),
                null
            )
        );
        flow = flow.Join(before);
    }

    private void BindItems(ScriptForStatement loop, BoundExpression source)
    {
        var element = source.Type.Element
            ?? (source.Type.Shape == Shape.Null ? TemplateType.Any : TemplateType.Unknown);
        var isBoxed = source.Type.Shape is Shape.List or Shape.Null;
        var items = Keep(
            loop,
            "items",
            source.Type.Shape == Shape.Range ? source
                : isBoxed
                    ? Service(
                        "LoopCounter.Objects",
                        source.Type,
                        source.To(TemplateType.ListOf(element))
                    )
                : Service("LoopCounter.Items", source.Type, source)
        );
        var counter = Keep(
            loop,
            "loop",
            new BoundCall(
                null,
                $"new {TemplateType.Services}LoopCounter",
                [new BoundMember(items, "Count", TemplateType.Integer), .. LoopOptions(loop)],
                TemplateType.Any
            )
        );
        BoundExpression Item(string position) =>
            new BoundIndex(
                items,
                new BoundMember(counter, position, TemplateType.Integer),
                isBoxed ? TemplateType.Any : element
            );

        var members = CounterMembers(
            counter,
            "Index",
            "Rindex",
            "Length",
            "First",
            "Last",
            "Even",
            "Odd"
        );
        members["changed"] = new BoundOperator(
            members["first"],
            "||",
            new BoundNot(
                new BoundCall(
                    null,
                    "object.Equals",
                    [Item("Position").Boxed(), Item("PreviousPosition").Boxed()],
                    TemplateType.Boolean
                )
            ),
            TemplateType.Boolean
        );

        var name = loop.Variable is ScriptVariable variable ? variable.Name : "item";
        if (loop.Variable is not ScriptVariable)
            NotCompiled(loop.Variable!, "a loop item that is not a plain variable");
        Add(
            new BoundLoop(
                new BoundCall(counter, "Next", [], TemplateType.Boolean),
                BindBody(loop, () =>
                {
                    if (source.Type.Shape == Shape.Range)
                        Add(CountStep);
                    var item = Keep(
                        loop.Variable!,
                        name.TrimStart('$'),
                        Item("Position").To(element)
                    );
                    WithNames(
                        [new(name, item with { Type = element }), new("for", null, members)],
                        () => BindStatement(loop.Body)
                    );
                })
            )
        );

        if (loop.Else is null)
            return;
        var before = flow;
        var otherwise = BindBlock(() =>
            Enclosed(isLoop: false, () =>
                WithNames([new("for", null, members)], () => BindStatement(loop.Else))
            )
        );
        Add(
            new BoundIf(
                new BoundOperator(members["length"], "==", Constant(0), TemplateType.Boolean),
                otherwise,
                null
            )
        );
        flow = before;
    }

    private List<BoundExpression> LoopOptions(ScriptForStatement loop)
    {
        var options = new List<BoundExpression>();
        var seen = new HashSet<string>();
        foreach (var option in loop.NamedArguments)
        {
            var name = option.Name?.Name ?? "";
            if (
                name is not ("offset" or "limit" or "reversed")
                || (option.Value is null) != (name == "reversed")
                || !seen.Add(name)
            )
                Report(
                    Rules.BadCall,
                    option,
                    $"A loop takes offset: n, limit: n and reversed, each once, but not '{ScriptSyntax.TextOf(option)}'."
                );
            else
                options.Add(
                    new BoundArgument(
                        name + ": ",
                        option.Value is null
                            ? Constant(true)
                            : Numeric(option.Value, Bind(option.Value)).AsInt32()
                    )
                );
        }
        return options;
    }

    private void BindWhile(ScriptWhileStatement loop)
    {
        var counter = Keep(
            loop,
            "loop",
            new BoundCall(
                null,
                $"new {TemplateType.Services}LoopCounter",
                [Constant(int.MaxValue)],
                TemplateType.Any
            )
        );
        Add(
            new BoundLoop(
                Constant(true),
                BindBody(loop, () =>
                    WithNames(
                        [
                            new(
                                "while",
                                null,
                                CounterMembers(counter, "Index", "First", "Even", "Odd")
                            ),
                        ],
                        () =>
                        {
                            Mark(loop);
                            Add(CountStep);
                            Add(
                                new BoundIf(
                                    new BoundNot(Bind(loop.Condition).AsCondition()),
                                    new([new BoundJump("break")], []),
                                    null
                                )
                            );
                            Add(
                                new BoundEvaluate(
                                    new BoundCall(counter, "Next", [], TemplateType.Boolean)
                                )
                            );
                            BindStatement(loop.Body);
                        }
                    )
                )
            )
        );
    }

    /// <summary>
    /// The body may not run at all, so nothing that it assigns is sure afterwards.
    /// </summary>
    private BoundBlock BindBody(ScriptNode loop, Action fill)
    {
        var before = flow;
        openLoops.Add(KeyOf(loop));
        var body = BindBlock(() => Enclosed(isLoop: true, fill));
        openLoops.RemoveAt(openLoops.Count - 1);
        flow = before;
        return body;
    }

    private void WithNames(LoopName[] loopNames, Action body)
    {
        var owners = loopNames.Select(name => ScopesFor(name.Name).First().Loops).ToList();
        for (var i = 0; i < owners.Count; i++)
            owners[i].Add(loopNames[i]);
        body();
        owners.ForEach(loops => loops.RemoveAt(loops.Count - 1));
    }

    private void BindJump(ScriptStatement statement, string keyword)
    {
        if (frame.Enclosing is not [.., true])
            NotCompiled(
                statement,
                $"'{keyword}' but directly in a loop of the same file or function"
            );
        Add(new BoundJump(keyword));
        flow = Flow.Unreachable;
    }
}
