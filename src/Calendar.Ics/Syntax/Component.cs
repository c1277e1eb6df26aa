namespace Calendaring.Ics.Syntax;

/// <summary>A stretch of the file from a BEGIN line to its END line.</summary>
internal sealed class Component(FeedText text, string name, int start)
{
    private List<Component>? children;

    /// <summary>In capitals, such as VEVENT.</summary>
    public string Name => name;

    /// <summary>The position of its BEGIN line.</summary>
    public int Start => start;

    /// <summary>The position after its END line.</summary>
    public int End { get; set; }

    /// <summary>The components directly inside it, in the file's order.</summary>
    public IReadOnlyList<Component> Children => children ?? (IReadOnlyList<Component>)[];

    public void Add(Component child)
    {
        children ??= [];
        children.Add(child);
    }

    public IEnumerable<Component> ChildrenNamed(string childName) =>
        Children.Where(child => child.Name == childName);

    public Properties ReadProperties() => new(ReadLines());

    /// <summary>
    /// Its own lines, not its children's, that hold one of the <see cref="PropertyNames"/>. Others
    /// are never parsed, so junk in them does no harm.
    /// </summary>
    public List<ContentLine> ReadLines()
    {
        var lines = new List<ContentLine>();
        var position = Start;
        for (var index = 0; index < Children.Count; index++)
        {
            var child = Children[index];
            AddLines(lines, position, child.Start);
            position = child.End;
        }
        AddLines(lines, position, End);
        return lines;
    }

    private void AddLines(List<ContentLine> lines, int position, int end)
    {
        while (position < end)
        {
            var line = text.ReadLine(ref position);
            var nameEnd = line.IndexOfAny(":;"u8);
            if (nameEnd > 0 && PropertyNames.Find(line[..nameEnd]) is { } property)
                lines.Add(new ContentLine(property, FeedText.Decode(line[nameEnd..])));
        }
    }
}
