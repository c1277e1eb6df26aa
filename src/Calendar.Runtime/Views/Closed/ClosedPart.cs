namespace Calendaring.Views.Closed;

/// <summary>Minutes that are closed for one reason.</summary>
/// <param name="Start">The first of them.</param>
/// <param name="End">Where they end, exclusive.</param>
/// <param name="Title">The titles of the closures then; null if there is none.</param>
internal readonly record struct ClosedPart(int Start, int End, string? Title)
{
    /// <summary>Adds this to parts that lie before it, joining the last if it is alike.</summary>
    public void AppendTo(List<ClosedPart> parts)
    {
        if (parts is [.., var last] && last.End == Start && last.Title == Title)
            parts[^1] = last with { End = End };
        else
            parts.Add(this);
    }
}
