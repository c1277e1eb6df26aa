using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;

namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>
/// Says what a name means at the cursor. Names resolve as Scriban resolves them: loop items and
/// variables, from the nearest function outwards, then extras, then the view's members.
/// </summary>
internal sealed class Scope(
    TemplateMethod method,
    TypeSystem types,
    Cursor cursor,
    VariableTable variables
)
{
    private readonly BoundName view = new(
        CodeWriter.Identifier(method.View!.Name),
        TypeSystem.Of(method.View.Type).NotNull
    );

    /// <summary>The template's own functions, as last defined.</summary>
    public Dictionary<string, FunctionDefinition> Functions { get; } = [];

    /// <summary>
    /// The frames that may hold the name, nearest first. A name with a <c>$</c> is always local.
    /// </summary>
    public IEnumerable<Frame> FramesFor(string name) =>
        name[0] == '$' ? [cursor.Frame] : cursor.Frame.VisibleFunctions.Append(cursor.Root);

    /// <summary>The frame's variable of that name, if it may have a value by now.</summary>
    public Variable? FindVariable(Frame owner, string name) =>
        variables.Find(owner, name, cursor.OutermostLoop);

    /// <summary>Null if there is none, or if a nearer variable hides it.</summary>
    public LoopName? FindLoopName(string name)
    {
        foreach (var frame in FramesFor(name))
        {
            if (frame.LoopNames.FindLast(loopName => loopName.Name == name) is { } found)
                return found;
            if (FindVariable(frame, name) is not null)
                return null;
        }
        return null;
    }

    public IParameterSymbol? FindExtra(string name) =>
        method.Extras.FirstOrDefault(extra =>
            extra.Name == name || Names.ToSnakeCase(extra.Name) == name
        );

    /// <summary>The extra or the member of the view; null if there is neither.</summary>
    public BoundExpression? FindInput(string name)
    {
        if (FindExtra(name) is { } extra)
            return new BoundName(CodeWriter.Identifier(extra.Name), TypeSystem.Of(extra.Type));
        if (types.MembersOf(view.Type).TryGetValue(name, out var member))
            return new BoundMember(view, member.Name, TypeSystem.OfMember(member));
        return null;
    }

    /// <summary>
    /// Whether the template has given the name a value, by a loop or an assignment.
    /// </summary>
    public bool IsVariable(string name) =>
        FindLoopName(name) is not null
        || FramesFor(name).Any(frame => FindVariable(frame, name) is not null);

    /// <summary>Whether the name has a value, which hides any function of ours.</summary>
    public bool IsValue(string name) =>
        IsVariable(name)
        || FindExtra(name) is not null
        || types.MembersOf(view.Type).ContainsKey(name);

    /// <summary>Puts a loop's name in scope while its body is bound.</summary>
    public void With(LoopName name, Action bind)
    {
        var loopNames = FramesFor(name.Name).First().LoopNames;
        loopNames.Add(name);
        bind();
        loopNames.RemoveAt(loopNames.Count - 1);
    }

    /// <summary>What a name that means nothing here was meant to be; null if nothing.</summary>
    public string? Guess(string name)
    {
        var loopNames = FramesFor(name).SelectMany(frame => frame.LoopNames);
        string[] inSight =
        [
            .. loopNames.Select(loopName => loopName.Name),
            .. variables.AllNames.Where(IsVariable),
            .. method.Extras.Select(extra => Names.ToSnakeCase(extra.Name)),
            .. types.MembersOf(view.Type).Keys,
            .. Functions.Keys,
            .. types.Functions.TopLevel.Keys,
            .. FunctionLibrary.Groups,
            "include",
        ];
        var inGroups = FunctionLibrary.Groups.SelectMany(types.Functions.FullNamesIn);
        return TemplateHints.GuessName(name, inSight, inGroups);
    }
}
