namespace Calendaring.Blazor.Content;

/// <summary>One element of an event. An event over several days or weeks may have more.</summary>
/// <param name="Event">The event.</param>
/// <param name="Key">Its id, "@" and its start, as the script knows it.</param>
/// <param name="Number">How many of its pieces come before this one.</param>
internal sealed record Piece<T>(Occurrence<T> Event, string Key, int Number);
