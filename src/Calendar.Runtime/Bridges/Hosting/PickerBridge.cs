using Calendaring.Choice;

namespace Calendaring.Bridges.Hosting;

/// <summary>What a host needs to rebuild a repeat choice from the picker's form.</summary>
internal static class PickerBridge
{
    /// <summary>How a form spells each <see cref="RepeatPattern"/>, in their order.</summary>
    public static IReadOnlyList<string> PatternNames => RepeatPatterns.Values;

    /// <summary>How a form spells that a rule which is no pattern is to stay.</summary>
    public const string KeptPattern = RepeatPatterns.Kept;

    /// <summary>The current choice, which resets to the first.</summary>
    public static RepeatChoice Resume(RepeatChoice first, RepeatChoice current) =>
        first.With(current.State);

    /// <summary>The choice that says just what a rule does from a start; null if none does.</summary>
    public static RepeatChoice? Match(RepeatChoice single, RepeatRule rule)
    {
        // Which day an UNTIL with a time allows depends on the series' time and zone.
        if (rule.Parts is { Until: not null, UntilIsDate: false })
            return null;

        var end = rule.Parts.Until is { } until ? LocalDate.FromDateTime(until) : (LocalDate?)null;
        return RuleMatch.Of(single, rule.Parts, end);
    }

    /// <inheritdoc cref="RepeatChoice.OpenEndedRule"/>
    public static RepeatRule? OpenEndedRule(RepeatChoice choice) => choice.OpenEndedRule;

    /// <summary>The end that someone chose; null while it follows the start.</summary>
    public static LocalDate? GivenEnd(RepeatChoice choice) => choice.State.GivenEnd;
}
