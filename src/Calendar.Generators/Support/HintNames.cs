namespace Calendaring.Generators.Support;

/// <summary>Names generated files.</summary>
internal static class HintNames
{
    private const uint FnvOffsetBasis = 2166136261;
    private const uint FnvPrime = 16777619;

    /// <summary>File names ignore case, so a hash of the identity keeps them apart.</summary>
    public static string For(string qualifiedName, string identity)
    {
        var safeName = string.Concat(qualifiedName.Select(ForFileName));
        return $"{safeName}.{StableHash(identity):x8}.g.cs";
    }

    private static char ForFileName(char letter) =>
        char.IsLetterOrDigit(letter) || letter == '.' ? letter : '_';

    /// <summary>FNV-1a, since a string's own hash differs from one process to the next.</summary>
    private static uint StableHash(string text)
    {
        var hash = FnvOffsetBasis;
        foreach (var letter in text)
            hash = (hash ^ letter) * FnvPrime;
        return hash;
    }
}
