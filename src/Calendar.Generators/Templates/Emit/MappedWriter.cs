using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>
/// Writes lines of C# with the <c>#line</c> directives that let a debugger step through the
/// template. Each of the template's statements is one step, and all code between them is hidden.
/// </summary>
internal sealed class MappedWriter(DebugPaths paths)
{
    private const int LineWidth = 100;

    /// <summary>
    /// Deeply nested code keeps this much room, and may run past the line's width.
    /// </summary>
    private const int MinRoom = 60;

    private readonly CodeWriter code = new();
    private int depth;
    private bool wantsGap;

    private bool isInTemplate;
    private bool isHidden;
    private (string Path, int Line)? nextPosition;

    /// <summary>A directive that names no file keeps the one before it.</summary>
    private string? lastPath;

    /// <summary>Hides all that is written meanwhile, but for what is given a position.</summary>
    public void InTemplate(Action write)
    {
        isInTemplate = true;
        write();
        isInTemplate = false;
        code.Line("#line default");
    }

    /// <summary>Shows the next line to the debugger as this place in a template.</summary>
    public void MapNextLine(BoundPosition position) =>
        nextPosition = paths.Of(position) is { } path ? (path, position.Line) : null;

    /// <summary>Asks for a blank line, if more follows in the same block.</summary>
    public void Gap() => wantsGap = true;

    /// <summary>Writes one line, or several if it is too long.</summary>
    public void Line(params Fragment[] parts)
    {
        if (wantsGap)
            code.Gap();
        wantsGap = false;

        WriteDirective();
        var room = Math.Max(MinRoom, LineWidth - depth * LineBreaker.IndentWidth);
        foreach (var line in LineBreaker.Break(Fragment.Group(parts), room))
            code.Line(line);
    }

    /// <summary>Writes a line that is no step, even if a position has not been used yet.</summary>
    public void HiddenLine(string line)
    {
        nextPosition = null;
        Line(line);
    }

    public void Block(Fragment header, Action writeBody)
    {
        Line(header);
        WriteDirective();
        using (code.Block(header: null))
        {
            depth++;
            writeBody();
            depth--;

            wantsGap = false;
            nextPosition = null;
            WriteDirective();
        }
    }

    public override string ToString() => code.ToString();

    private void WriteDirective()
    {
        if (nextPosition is { } position)
        {
            var file = position.Path == lastPath ? "" : $" \"{position.Path}\"";
            code.Line($"#line {position.Line}{file}");
            lastPath = position.Path;
            nextPosition = null;
            isHidden = false;
        }
        else if (isInTemplate && !isHidden)
        {
            code.Line("#line hidden");
            isHidden = true;
        }
    }
}
