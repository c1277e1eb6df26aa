namespace Calendaring.Templates;

/// <summary>A place in a template. Lines and columns count from 1.</summary>
internal readonly record struct TemplatePosition(string File, int Line, int Column);
