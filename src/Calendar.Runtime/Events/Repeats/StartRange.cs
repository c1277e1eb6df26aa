namespace Calendaring.Events.Repeats;

/// <summary>A run of the starts of a <see cref="Series"/>, both ends included.</summary>
internal readonly record struct StartRange(long Earliest, long Latest)
{
    public bool Contains(long start) => start >= Earliest && start <= Latest;
}
