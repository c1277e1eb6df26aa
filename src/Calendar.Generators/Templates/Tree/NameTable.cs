using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>
/// Hands out C# names that are unique in one method. The same key gets the same name in every pass.
/// </summary>
internal sealed class NameTable(IEnumerable<string> taken)
{
    private readonly HashSet<string> taken = ["_", "var", "await", "nameof", .. taken];
    private readonly Dictionary<string, string> byKey = [];

    public string For(string key, string wanted)
    {
        if (byKey.TryGetValue(key, out var known))
            return known;
        var stem = string.Concat(
            wanted.Select(letter => SyntaxFacts.IsIdentifierPartCharacter(letter) ? letter : '_')
        );
        stem =
            stem.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(stem[0])
                ? stem
                : "value" + stem;
        var name = stem;
        for (var number = 2; !taken.Add(name); number++)
            name = stem + number;
        return byKey[key] = CodeWriter.Identifier(name);
    }
}
