using System.Text;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>Lays a fragment out in lines, breaking the outermost groups first.</summary>
internal sealed class LineBreaker(int maxWidth)
{
    public const int IndentWidth = 4;

    private readonly List<string> lines = [];
    private readonly StringBuilder line = new();

    public static List<string> Break(Fragment code, int maxWidth)
    {
        var breaker = new LineBreaker(maxWidth);
        breaker.Write(code, indent: 0, isBroken: false, widthAfter: 0);
        return [.. breaker.lines, breaker.line.ToString()];
    }

    /// <param name="code">What to write.</param>
    /// <param name="indent">The column at which its new lines start.</param>
    /// <param name="isBroken">Whether the group around it takes its breaks.</param>
    /// <param name="widthAfter">How much must follow it on the same line.</param>
    private void Write(Fragment code, int indent, bool isBroken, int widthAfter)
    {
        switch (code)
        {
            case Fragment.Text text:
                line.Append(text.Code);
                break;
            case Fragment.Break place when isBroken:
                lines.Add(line.Append(place.LineEnd).ToString());
                line.Clear().Append(' ', indent).Append(place.LineStart);
                break;
            case Fragment.Break place:
                line.Append(place.Flat);
                break;
            case Fragment.Run { IsIndented: true } run:
                WriteParts(run.Parts, indent + IndentWidth, isBroken, widthAfter);
                break;
            case Fragment.Run group:
                var fits = line.Length + group.Width + widthAfter <= maxWidth;
                WriteParts(group.Parts, indent, isBroken: !fits, widthAfter);
                break;
        }
    }

    private void WriteParts(
        IReadOnlyList<Fragment> parts,
        int indent,
        bool isBroken,
        int widthAfter
    )
    {
        var widthsAfter = new int[parts.Count];
        for (var i = parts.Count - 1; i >= 0; i--)
        {
            widthsAfter[i] = widthAfter;
            widthAfter = parts[i].WidthToBreak ?? parts[i].Width + widthAfter;
        }

        for (var i = 0; i < parts.Count; i++)
            Write(parts[i], indent, isBroken, widthsAfter[i]);
    }
}
