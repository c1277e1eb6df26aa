namespace Calendaring.Shared.Hours;

/// <summary>Dates, both included. Both have a year or neither has.</summary>
internal readonly record struct DateSpan(RuleDate First, RuleDate Last)
{
    public bool Contains(RuleDate date)
    {
        var rank = First.Year is null ? date.InAnyYear.Rank : date.Rank;
        var passesNewYear = Last.Rank < First.Rank;
        return passesNewYear
            ? rank >= First.Rank || rank <= Last.Rank
            : rank >= First.Rank && rank <= Last.Rank;
    }
}
