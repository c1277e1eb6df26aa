using System.Text;

namespace Calendaring.Shared.Parsing;

/// <summary>
/// Decides whether each line break becomes a space or nothing. It is told what the file holds, in
/// order, and keeps a break open until it knows how the next line starts.
/// </summary>
internal sealed class LineJoiner
{
    private LineEdge lineEnd = LineEdge.Boundary;
    private OpenBreak? open;
    private bool hasStatementSinceBreak;
    private bool hasTrimSinceBreak;

    /// <param name="output">The text that the break stood in, which gets the space.</param>
    /// <param name="isInTag">Whether it stood between a tag's angle brackets.</param>
    public void AddBreak(StringBuilder output, bool isInTag)
    {
        // The breaks around a comment are one break.
        if (open is not null && !hasStatementSinceBreak)
            return;

        Close(LineEdge.Silent);
        open = new OpenBreak(output, lineEnd, isInTag);
        lineEnd = LineEdge.Silent;
        hasStatementSinceBreak = false;
        hasTrimSinceBreak = false;
    }

    /// <summary>Adds code that prints nothing itself, such as <c>if</c> or <c>end</c>.</summary>
    public void AddStatement()
    {
        hasStatementSinceBreak = true;

        // A branch or a loop can put something else next to what follows.
        if (lineEnd == LineEdge.Boundary)
            lineEnd = LineEdge.Element;
    }

    /// <summary>Adds <c>{{-</c>: the word after it asks for no space before it.</summary>
    public void AddOpeningTrim() => hasTrimSinceBreak = true;

    /// <summary>Adds <c>-}}</c>: the word before it asks for no space after it.</summary>
    public void AddClosingTrim()
    {
        if (lineEnd == LineEdge.Word)
            lineEnd = LineEdge.Element;
    }

    /// <summary>Adds something that is printed.</summary>
    public void AddContent(LineEdge start, LineEdge end)
    {
        var isTrimmed = start == LineEdge.Word && hasTrimSinceBreak;

        // On a line such as "{{ end }}</p>", a loop's next word may come before the tag does.
        var isUncertain =
            start == LineEdge.Boundary && hasStatementSinceBreak && open is { IsInTag: false };

        Close(isTrimmed || isUncertain ? LineEdge.Element : start);
        lineEnd = end;
    }

    /// <summary>Ends the file.</summary>
    public void Finish() => Close(hasStatementSinceBreak ? LineEdge.Silent : LineEdge.Boundary);

    private static bool NeedsSpace(OpenBreak lineBreak, LineEdge after)
    {
        if (lineBreak.Before == LineEdge.Boundary || after == LineEdge.Boundary)
            return false;

        // Each attribute or class brings its own space, so one that is left out costs nothing.
        if (lineBreak.IsInTag)
            return after != LineEdge.Silent;

        return lineBreak.Before == LineEdge.Word || after == LineEdge.Word;
    }

    private void Close(LineEdge after)
    {
        if (open is not null && NeedsSpace(open, after))
            open.Output.Append(' ');
        open = null;
    }

    private sealed record OpenBreak(StringBuilder Output, LineEdge Before, bool IsInTag);
}
