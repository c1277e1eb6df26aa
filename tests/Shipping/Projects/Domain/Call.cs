namespace Domain;

/// <summary>From another project its end looks like a stay's, but it has no column.</summary>
public sealed class Call(DateTime start)
{
    public int Id { get; private set; }

    public DateTime Start { get; private set; } = start;

    public DateTime End { get; } = start.AddDays(30);
}
