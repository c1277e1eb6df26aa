using System.Text;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>
/// Hands out the C# names of one method. Each belongs to a scope, which is the path of calls that
/// leads to a routine, such as "/3/12". No name hides another, but two routines of which neither is
/// inside the other may use the same one.
/// </summary>
internal sealed class NameTable
{
    /// <summary>The scope of the method and its template, which is around all others.</summary>
    public const string MethodScope = "";

    private static readonly string[] ContextualKeywords = ["_", "var", "await", "nameof"];

    private readonly Dictionary<string, List<string>> scopesByName = [];
    private readonly Dictionary<(string Scope, string Key), string> byKey = [];

    public NameTable(IEnumerable<string> declared)
    {
        foreach (var name in ContextualKeywords.Concat(declared))
            TryTake(name, MethodScope);
    }

    public IEnumerable<string> Taken => scopesByName.Keys;

    /// <summary>A name in camel case. The same key gets the same name in every pass.</summary>
    public string ForLocal(string scope, string key, string wanted) =>
        For(scope, key, ToIdentifier(wanted, startsUpper: false));

    /// <summary>A name in Pascal case. The same key gets the same name in every pass.</summary>
    public string ForRoutine(string scope, string key, string wanted) =>
        For(scope, key, ToIdentifier(wanted, startsUpper: true));

    /// <summary>A local of the method's own, which no routine hides.</summary>
    public string ForMethod(string wanted) => ForLocal(MethodScope, key: wanted, wanted);

    /// <summary>Joins the words of a name such as "day_count" or "bar-event".</summary>
    private static string ToIdentifier(string wanted, bool startsUpper)
    {
        var name = new StringBuilder();
        var startsWord = startsUpper;
        foreach (var letter in wanted)
        {
            if (!char.IsLetterOrDigit(letter) || !SyntaxFacts.IsIdentifierPartCharacter(letter))
            {
                startsWord |= name.Length > 0;
                continue;
            }

            name.Append(startsWord ? char.ToUpperInvariant(letter) : letter);
            startsWord = false;
        }

        if (name.Length == 0 || !SyntaxFacts.IsIdentifierStartCharacter(name[0]))
            name.Insert(0, startsUpper ? "Function" : "value");
        return name.ToString();
    }

    private static bool IsWithin(string inner, string outer) =>
        inner.StartsWith(outer, StringComparison.Ordinal)
        && (inner.Length == outer.Length || inner[outer.Length] == '/');

    private string For(string scope, string key, string stem)
    {
        if (byKey.TryGetValue((scope, key), out var known))
            return known;

        var name = stem;
        for (var number = 2; !TryTake(name, scope); number++)
            name = stem + number;

        var identifier = CodeWriter.Identifier(name);
        byKey.Add((scope, key), identifier);
        return identifier;
    }

    private bool TryTake(string name, string scope)
    {
        if (!scopesByName.TryGetValue(name, out var scopes))
        {
            scopesByName.Add(name, [scope]);
            return true;
        }

        if (scopes.Exists(other => IsWithin(scope, other) || IsWithin(other, scope)))
            return false;

        scopes.Add(scope);
        return true;
    }
}
