using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>
/// Hands out C# names that are unique in one method. The same key gets the same name in every pass.
/// </summary>
internal sealed class NameTable(IEnumerable<string> declared)
{
    private readonly HashSet<string> taken = ["_", "var", "await", "nameof", .. declared];
    private readonly Dictionary<string, string> byKey = [];

    public string For(string key, string wanted)
    {
        if (byKey.TryGetValue(key, out var known))
            return known;

        var stem = ToIdentifier(wanted);
        var name = stem;
        for (var number = 2; !taken.Add(name); number++)
            name = stem + number;

        byKey[key] = CodeWriter.Identifier(name);
        return byKey[key];
    }

    private static string ToIdentifier(string wanted)
    {
        var letters = wanted.Select(letter =>
            SyntaxFacts.IsIdentifierPartCharacter(letter) ? letter : '_'
        );
        var name = string.Concat(letters);
        var startsWell = name.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(name[0]);
        return startsWell ? name : "value" + name;
    }
}
