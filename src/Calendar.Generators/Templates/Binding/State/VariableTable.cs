using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>
/// The variables of a template and of all its calls. They last from pass to pass, and their types
/// only widen.
/// </summary>
internal sealed class VariableTable(NameTable names)
{
    /// <summary>A function's result is held like a variable that no template can name.</summary>
    private const string ResultName = "";

    private readonly Dictionary<(string FrameKey, string Name), Variable> variables = [];
    private int pass;

    /// <summary>Whether this pass has learnt something that earlier lines did not know.</summary>
    public bool HasWidened { get; private set; }

    /// <summary>The variables' names in templates, whichever frame they are in.</summary>
    public IEnumerable<string> AllNames =>
        variables.Keys.Select(key => key.Name).Where(name => name != ResultName);

    public void StartPass()
    {
        pass++;
        HasWidened = false;
    }

    /// <summary>The frame's variable of that name, which is made if it is new.</summary>
    public Variable Declare(Frame owner, string name)
    {
        if (!variables.TryGetValue((owner.Key, name), out var variable))
        {
            var code = names.ForLocal(owner.Key, $"variable {name}", name);
            variable = new Variable(code, owner.Key);
            variables.Add((owner.Key, name), variable);
        }

        if (!owner.Variables.Contains(variable))
            owner.Variables.Add(variable);
        return variable;
    }

    /// <summary>
    /// The frame's variable of that name, if something may have been assigned to it by now: on an
    /// earlier line, or on any line of the loop.
    /// </summary>
    public Variable? Find(Frame owner, string name, string? outermostLoop)
    {
        if (!variables.TryGetValue((owner.Key, name), out var variable))
            return null;

        var isAssignedInLoop =
            outermostLoop is not null && variable.AssignedInLoops.Contains(outermostLoop);
        return variable.AssignedInPass == pass || isAssignedInLoop ? Declare(owner, name) : null;
    }

    /// <summary>Notes an assignment, after which the variable has the given type.</summary>
    public void NoteAssignment(Variable variable, TemplateType type, string? outermostLoop)
    {
        // The first type of a variable that nothing has read yet changes nothing behind it.
        var isFirstType = variable is { AssignedInPass: 0, Type.IsUnknown: true };
        if (!isFirstType && !type.Equals(variable.Type))
            HasWidened = true;

        if (outermostLoop is not null && variable.AssignedInLoops.Add(outermostLoop))
            HasWidened = true;

        variable.Type = type;
        variable.AssignedInPass = pass;
    }

    /// <summary>What holds the type that the function gives at this call site.</summary>
    public Variable ResultOf(string callKey)
    {
        if (!variables.TryGetValue((callKey, ResultName), out var result))
        {
            result = new Variable(ResultName, callKey);
            variables.Add((callKey, ResultName), result);
        }

        result.AssignedInPass = pass;
        return result;
    }

    /// <summary>Notes a <c>ret</c>, after which the function's result has the given type.</summary>
    public void NoteReturn(Variable result, TemplateType type)
    {
        if (!type.Equals(result.Type))
            HasWidened = true;
        result.Type = type;
    }

    /// <summary>
    /// What never got a type, such as the result of a function that only calls itself, is null.
    /// </summary>
    /// <returns>Whether there was any such variable.</returns>
    public bool MakeUntypedNull()
    {
        var untyped = variables
            .Values.Where(variable => variable.Type.IsUnknown && variable.AssignedInPass == pass)
            .ToList();
        foreach (var variable in untyped)
            variable.Type = TemplateType.Null;
        return untyped.Count > 0;
    }
}
