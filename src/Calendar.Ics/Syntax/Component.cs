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

    /// <summary>Its lines, but not its children's, nor any that says BEGIN or END.</summary>
    public Lines OwnLines => new(this, text);

    public void Add(Component child)
    {
        children ??= [];
        children.Add(child);
    }

    public IEnumerable<Component> ChildrenNamed(string childName) =>
        Children.Where(child => child.Name == childName);

    /// <summary>Enumerates lines with no allocation, since a feed may have millions.</summary>
    public struct Lines(Component component, FeedText text)
    {
        private int position = component.Start;
        private int nextChild;

        public Property Current { get; private set; }

        public readonly Lines GetEnumerator() => this;

        public bool MoveNext()
        {
            while (position < component.End)
            {
                if (
                    component.children is { } inner
                    && nextChild < inner.Count
                    && inner[nextChild].Start == position
                )
                {
                    position = inner[nextChild++].End;
                    continue;
                }

                Current = text.ReadLine(ref position);
                if (Current.Name is not (PropertyName.ComponentBegin or PropertyName.ComponentEnd))
                    return true;
            }
            return false;
        }
    }
}
