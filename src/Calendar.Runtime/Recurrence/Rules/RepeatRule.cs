using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Calendaring.Languages;
using Calendaring.Recurrence.Rules;
using Calendaring.Shared;

namespace Calendaring;

/// <summary>
/// An RFC 5545 recurrence rule. It is immutable, and equal to any other that prints the same.
/// </summary>
public sealed class RepeatRule : IEquatable<RepeatRule>, IParsable<RepeatRule>
{
    private string? text;

    internal RepeatRule(RuleParts parts) => Parts = parts;

    internal RuleParts Parts { get; }

    /// <summary>Further rules that step from the same start. Only a feed's event has any.</summary>
    internal RepeatRule[] Others { get; init; } = [];

    /// <summary>Whether the two print the same, or are both null.</summary>
    public static bool operator ==(RepeatRule? left, RepeatRule? right) => Equals(left, right);

    /// <summary>Whether the two print differently.</summary>
    public static bool operator !=(RepeatRule? left, RepeatRule? right) => !Equals(left, right);

    /// <summary>
    /// Reads a rule such as "FREQ=WEEKLY;BYDAY=TU". An "RRULE:" prefix, small letters, spaces and a
    /// last semicolon are allowed.
    /// </summary>
    /// <exception cref="FormatException">The message names the bad part.</exception>
    public static RepeatRule Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new RepeatRule(RuleParser.Parse(text));
    }

    /// <summary>Reads a rule; false if the text is null or no rule.</summary>
    public static bool TryParse(
        [NotNullWhen(true)] string? text,
        [MaybeNullWhen(false)] out RepeatRule rule
    )
    {
        try
        {
            rule = text is null ? null : Parse(text);
        }
        catch (FormatException)
        {
            rule = null;
        }

        return rule is not null;
    }

    static RepeatRule IParsable<RepeatRule>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<RepeatRule>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out RepeatRule result
    ) => TryParse(s, out result);

    /// <summary>
    /// The rule in English, such as "Every two weeks on Tuesday, until 5 January 2027".
    /// </summary>
    public string Describe() => RuleDescription.Of(Parts, Language.English);

    /// <summary>The rule in a culture's language, or in English if that is not built in.</summary>
    public string DescribeIn(CultureInfo culture)
    {
        ArgumentNullException.ThrowIfNull(culture);
        return RuleDescription.Of(Parts, Language.Named(Language.TagFor(culture)));
    }

    /// <summary>The rule in its standard form, with no prefix.</summary>
    public override string ToString() => text ??= RuleText.Of(Parts);

    /// <inheritdoc/>
    public bool Equals(RepeatRule? other) => ToString() == other?.ToString();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RepeatRule);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);
}
