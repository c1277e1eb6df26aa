using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>
/// Where a pass has got to: the frame and the block that statements go into, and what is known
/// there.
/// </summary>
internal sealed class Cursor
{
    private readonly NameTable names;
    private readonly NodeIds nodeIds;

    /// <summary>The keys of the loops around this point, across includes and calls.</summary>
    private readonly List<string> openLoops = [];

    public Cursor(NamedFile template, NameTable names, NodeIds nodeIds)
    {
        this.names = names;
        this.nodeIds = nodeIds;
        Root = new Frame(NameTable.MethodScope, parent: null, template);
        Frame = Root;
    }

    /// <summary>The template's own frame, which holds the global variables.</summary>
    public Frame Root { get; }

    public Frame Frame { get; set; }

    public BoundBlock Block { get; private set; } = new();

    public Flow Flow { get; set; } = Flow.Start;

    public HtmlContext Html { get; set; } = HtmlContext.Start;

    public int LoopDepth => openLoops.Count;

    /// <summary>The key of the outermost loop around this point; null outside all loops.</summary>
    public string? OutermostLoop => openLoops.FirstOrDefault();

    /// <summary>A key for this node in this call, which is the same in every pass.</summary>
    public string KeyOf(ScriptNode node) => $"{Frame.Key}/{nodeIds.Of(node)}";

    /// <summary>A C# name for something that the node needs.</summary>
    /// <param name="node">The node.</param>
    /// <param name="wanted">The name, if it is free.</param>
    /// <param name="purpose">Tells apart two things of one node that want the same name.</param>
    public string NameFor(ScriptNode node, string wanted, string purpose = "") =>
        names.ForLocal(Frame.Key, $"{KeyOf(node)}:{wanted}{purpose}", wanted);

    public void Add(BoundStatement statement) => Block.Statements.Add(statement);

    /// <summary>Adds a statement that evaluates the value and drops it.</summary>
    public void Evaluate(BoundExpression value) => Add(new BoundEvaluate(value));

    /// <summary>Evaluates a value once, here, and gives a name for it.</summary>
    public BoundName Keep(ScriptNode node, string wanted, BoundExpression value)
    {
        var name = NameFor(node, wanted);
        Add(new BoundDeclare(name, value));
        return new BoundName(name, value.Type);
    }

    /// <summary>Notes that the next statements come from this node.</summary>
    public void Mark(ScriptNode node, bool canFail = true)
    {
        var line = Math.Max(0, node.Span.Start.Line) + 1;
        var column = Math.Max(0, node.Span.Start.Column) + 1;
        Add(new BoundPosition(Frame.File.Source.Path, Frame.File.Name, line, column, canFail));
    }

    /// <summary>Collects the statements that are added meanwhile.</summary>
    public BoundBlock InNewBlock(Action bind)
    {
        var outer = Block;
        var inner = new BoundBlock();
        Block = inner;
        bind();
        Block = outer;
        return inner;
    }

    /// <summary>
    /// Binds something that may not run, so that what it assigns is not sure afterwards.
    /// </summary>
    public T Maybe<T>(Func<T> bind)
    {
        var before = Flow;
        var bound = bind();
        Flow = before;
        return bound;
    }

    /// <summary>Binds something that runs any number of times, or not at all.</summary>
    public T Repeatedly<T>(ScriptNode loop, Func<T> bind)
    {
        openLoops.Add(KeyOf(loop));
        var bound = Maybe(bind);
        openLoops.RemoveAt(openLoops.Count - 1);
        return bound;
    }

    public void Inside(Enclosure enclosure, Action bind)
    {
        Frame.Enclosures.Push(enclosure);
        bind();
        Frame.Enclosures.Pop();
    }
}
