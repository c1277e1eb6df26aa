using System.Runtime.CompilerServices;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>Numbers syntax nodes, so that one pass can find what another has learnt.</summary>
internal sealed class NodeIds
{
    private readonly Dictionary<ScriptNode, int> ids = new(new ByIdentity());

    public int Of(ScriptNode node)
    {
        if (!ids.TryGetValue(node, out var id))
        {
            id = ids.Count;
            ids.Add(node, id);
        }
        return id;
    }

    /// <summary>Left to themselves, Scriban's variables are equal by name.</summary>
    private sealed class ByIdentity : IEqualityComparer<ScriptNode>
    {
        public bool Equals(ScriptNode x, ScriptNode y) => ReferenceEquals(x, y);

        public int GetHashCode(ScriptNode obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
