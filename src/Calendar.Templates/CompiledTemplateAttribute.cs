namespace Calendaring;

/// <summary>
/// Makes a static partial method render a Scriban file, which the build checks against the method's
/// types and compiles to C#. The first parameter is the view, and the others are extras. The method
/// returns a string, or returns void and takes a <see cref="TextWriter"/> or an
/// <see cref="System.Buffers.IBufferWriter{T}"/> of bytes.
/// </summary>
/// <param name="path">
/// A <c>.sbnhtml</c> or <c>.sbntxt</c> file, relative to the project; or one of
/// <see cref="BuiltInTemplate"/>.
/// </param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class CompiledTemplateAttribute(string path) : Attribute
{
    /// <summary>The template.</summary>
    public string Path { get; } = path;

    /// <summary>
    /// A file that replaces what is inside each event of a built-in view. It sees the occurrence as
    /// <c>event</c>.
    /// </summary>
    public string? Event { get; set; }
}
