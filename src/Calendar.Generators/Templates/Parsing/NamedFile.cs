using Calendaring.Shared;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Parsing;

/// <summary>A file that has parsed, and its name from the project's folder.</summary>
internal sealed record NamedFile(string Name, SourceFile Source)
{
    public bool IsBuiltIn => TemplatePaths.IsBuiltIn(Name);

    public ScriptStatement? Body => Source.Page!.Body;
}
