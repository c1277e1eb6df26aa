namespace Calendaring.Templates;

/// <summary>A place in a template. Lines and columns count from 1.</summary>
internal readonly record struct TemplatePosition(string File, int Line, int Column)
{
    /// <summary>Where a fault of the whole file is reported.</summary>
    public static TemplatePosition StartOf(string file) => new(file, Line: 1, Column: 1);
}
