namespace Calendaring.Events;

/// <summary>An occurrence, to code that does not know the type of its record.</summary>
internal interface IHasRecord
{
    object? Record { get; }
}
