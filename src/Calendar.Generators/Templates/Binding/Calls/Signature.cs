namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>A function's name and parameters, as a template spells them.</summary>
internal sealed class Signature(string name, IEnumerable<Signature.Slot> parameters)
{
    private readonly List<Slot> slots = [.. parameters];

    /// <summary>Pairs each argument with a parameter, by position and then by name.</summary>
    /// <returns>The pairs in the order of the arguments; null after an error.</returns>
    public List<Pair>? Match(Call call, Reporter report)
    {
        var pairs = new List<Pair>();
        foreach (var argument in call.Arguments)
        {
            var index = argument.Name is null
                ? pairs.Count
                : slots.FindIndex(slot => slot.Name == argument.Name);
            if (FindMistake(argument, index, pairs) is { } mistake)
            {
                report.BadCall(argument.Node, Explain(mistake));
                return null;
            }
            pairs.Add(new Pair(index, argument));
        }

        for (var index = 0; index < slots.Count; index++)
        {
            if (!slots[index].IsOptional && !IsGiven(index, pairs))
            {
                report.BadCall(call.Target, Explain($"lacks the argument '{slots[index].Name}'"));
                return null;
            }
        }
        return pairs;
    }

    private static bool IsGiven(int index, List<Pair> pairs) =>
        pairs.Exists(pair => pair.Index == index);

    private string? FindMistake(Argument argument, int index, List<Pair> earlier)
    {
        if (index < 0)
            return $"has no argument '{argument.Name}'";
        if (index >= slots.Count)
            return "is given too many arguments";

        var followsNamed = earlier.Exists(pair => pair.Argument.Name is not null);
        if (IsGiven(index, earlier) || (argument.Name is null && followsNamed))
            return "is given an argument twice, or one with no name after a named one";

        return null;
    }

    private string Explain(string mistake)
    {
        var names = slots.Select(slot => slot.IsOptional ? $"[{slot.Name}]" : slot.Name);
        return $"'{name}' {mistake}. It takes {string.Join(", ", names.DefaultIfEmpty("none"))}.";
    }

    /// <summary>One of the parameters.</summary>
    public sealed record Slot(string Name, bool IsOptional);

    /// <summary>An argument, and the index of the parameter that takes it.</summary>
    public sealed record Pair(int Index, Argument Argument);
}
