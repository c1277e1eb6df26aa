namespace Calendaring.Generators.Templates.Emit;

/// <summary>Some C#, and the places where it may be broken over lines.</summary>
/// <param name="width">Its length on one line.</param>
/// <param name="widthToBreak">Its length up to the first such place; null if it has none.</param>
internal abstract class Fragment(int width, int? widthToBreak)
{
    /// <summary>A space, or a new line if its group does not fit.</summary>
    public static readonly Fragment Space = new Break(" ");

    /// <summary>Nothing, or a new line if its group does not fit.</summary>
    public static readonly Fragment Seam = new Break("");

    public int Width => width;

    public int? WidthToBreak => widthToBreak;

    public static implicit operator Fragment(string code) => new Text(code);

    /// <summary>Parts whose own breaks are taken all together, or not at all.</summary>
    public static Fragment Group(params Fragment[] parts) => new Run(parts, isIndented: false);

    /// <summary>Parts of the group around them, whose new lines are a level deeper.</summary>
    public static Fragment Indented(params Fragment[] parts) => new Run(parts, isIndented: true);

    /// <summary>Items between brackets, on one line or else on a line each.</summary>
    /// <param name="open">What comes before them, with its bracket.</param>
    /// <param name="items">The items, without commas.</param>
    /// <param name="close">The closing bracket. Braces get a space inside.</param>
    public static Fragment List(string open, IEnumerable<Fragment> items, string close)
    {
        var padding = close == "}" ? Space : Seam;
        var inner = new List<Fragment>();
        foreach (var item in items)
            inner.AddRange(inner.Count == 0 ? [padding, item] : [",", Space, item]);

        if (inner.Count == 0)
            return Group(open, padding, close);
        return Group(open, Indented([.. inner]), padding, close);
    }

    /// <summary>Code that is never broken.</summary>
    public sealed class Text(string code) : Fragment(code.Length, widthToBreak: null)
    {
        public string Code => code;
    }

    /// <summary>A place to break.</summary>
    /// <param name="flat">What stands there on one line.</param>
    /// <param name="lineEnd">What ends the line, if it is broken.</param>
    /// <param name="lineStart">What starts the next.</param>
    public sealed class Break(string flat, string lineEnd = "", string lineStart = "")
        : Fragment(flat.Length, widthToBreak: 0)
    {
        public string Flat => flat;

        public string LineEnd => lineEnd;

        public string LineStart => lineStart;
    }

    /// <summary>A <see cref="Group"/>, or something <see cref="Indented"/> in one.</summary>
    public sealed class Run(Fragment[] parts, bool isIndented)
        : Fragment(parts.Sum(part => part.Width), FindFirstBreak(parts))
    {
        public IReadOnlyList<Fragment> Parts { get; } = parts;

        public bool IsIndented => isIndented;

        private static int? FindFirstBreak(Fragment[] parts)
        {
            var before = 0;
            foreach (var part in parts)
            {
                if (part.WidthToBreak is { } inPart)
                    return before + inPart;
                before += part.Width;
            }
            return null;
        }
    }
}
