namespace Calendaring.Generators.Diagnostics;

/// <summary>
/// The keys in a diagnostic's properties, by which it tells a code fix what to do. This file is
/// compiled into both.
/// </summary>
internal static class FixKeys
{
    /// <summary>The mistaken text. In C#, it is the whole value of a string.</summary>
    public const string Typed = nameof(Typed);

    /// <summary>What should stand in place of <see cref="Typed"/>.</summary>
    public const string Meant = nameof(Meant);

    /// <summary>Present if a method, or a type around it, lacks a modifier.</summary>
    public const string NeedsPartial = nameof(NeedsPartial);

    /// <summary>The name of a missing template, from the project's folder.</summary>
    public const string MissingFile = nameof(MissingFile);

    /// <summary>If the missing template is a method's own, the name of its view's type.</summary>
    public const string View = nameof(View);

    /// <summary>If the missing template replaces a part, the part's name.</summary>
    public const string Part = nameof(Part);
}
