namespace Calendaring.Ics.Syntax;

/// <summary>A property's line, unfolded and decoded but not yet parsed.</summary>
/// <param name="Name">The property's name, in capitals.</param>
/// <param name="Rest">All that follows the name, from its colon or semicolon on.</param>
internal readonly record struct ContentLine(string Name, string Rest)
{
    public override string ToString() => Name + Rest;
}
