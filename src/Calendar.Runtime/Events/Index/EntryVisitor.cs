namespace Calendaring.Events.Index;

/// <summary>Gets one entry after another, by reference so that none is copied.</summary>
internal delegate void EntryVisitor(in Entry entry);
