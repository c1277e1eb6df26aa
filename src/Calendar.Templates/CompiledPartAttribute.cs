namespace Calendaring;

/// <summary>
/// Beside <see cref="CompiledTemplateAttribute"/>, replaces one part of the built-in views that
/// the template is or includes. The rest of each view stays ours.
/// </summary>
/// <param name="part">
/// <c>toolbar</c>, <c>column_heading</c>, <c>day</c>, <c>event</c>, <c>tooltip</c> or
/// <c>legend</c>. Any other name, or a part that the template lacks, is a build error.
/// </param>
/// <param name="path">The file that takes the part's place, relative to the project.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class CompiledPartAttribute(string part, string path) : Attribute
{
    /// <summary>The part's name.</summary>
    public string Part { get; } = part;

    /// <summary>The file that takes its place.</summary>
    public string Path { get; } = path;
}
