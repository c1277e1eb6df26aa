namespace Domain;

/// <summary>From another project, its private setters cannot be seen.</summary>
public sealed class Stay(DateTime start, DateTime end)
{
    public int Id { get; private set; }

    public DateTime Start { get; private set; } = start;

    public DateTime End { get; private set; } = end;
}
