namespace Calendaring.Layout;

/// <summary>A stretch of some axis, from its start up to but not including its end.</summary>
internal readonly record struct Extent(int Start, int End)
{
    public bool Contains(int point) => point >= Start && point < End;
}
