using Calendaring.Generators.Templates.Tree;

namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>A name that lasts as long as a loop's body.</summary>
internal abstract record LoopName(string Name);

/// <summary>A loop's item.</summary>
internal sealed record LoopItem(string Name, BoundExpression Value) : LoopName(Name);

/// <summary><c>for</c> or <c>while</c>, which have members and no value.</summary>
internal sealed record LoopState(string Name, IReadOnlyDictionary<string, BoundExpression> Members)
    : LoopName(Name);
