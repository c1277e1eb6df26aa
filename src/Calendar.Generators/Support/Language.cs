using Calendaring.Generators.Diagnostics;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Generators.Support;

/// <summary>The version of C# that a project is held at, and what generated code needs.</summary>
internal static class Language
{
    public static LanguageVersion Version(this Compilation compilation) =>
        ((CSharpCompilation)compilation).LanguageVersion;

    /// <summary>
    /// The problem if the project's C# is too old; otherwise null. We promise C# 10, but refuse
    /// C# 9 only where it cannot serve.
    /// </summary>
    /// <param name="compilation">The project.</param>
    /// <param name="subject">The record or the method that code is generated for.</param>
    /// <param name="location">Its attribute.</param>
    public static Problem? FindProblem(Compilation compilation, ISymbol subject, Location? location)
    {
        // A struct is copied by a 'with' expression.
        var needed = subject is ITypeSymbol { IsValueType: true }
            ? LanguageVersion.CSharp10
            : LanguageVersion.CSharp9;
        var version = compilation.Version();
        return version < needed
            ? Problem.Of(Rules.OldLanguage, location, subject.Name, version.ToDisplayString())
            : null;
    }
}
