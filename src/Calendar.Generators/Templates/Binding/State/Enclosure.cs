namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>What a <c>break</c>, a <c>continue</c> or a <c>ret</c> would have to leave.</summary>
internal enum Enclosure
{
    Loop,

    /// <summary>
    /// A capture or a loop's <c>else</c>, which compiled code cannot jump out of.
    /// </summary>
    Barrier,
}
