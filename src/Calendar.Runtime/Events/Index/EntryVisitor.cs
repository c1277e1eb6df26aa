namespace Calendaring.Events.Index;

internal delegate void EntryVisitor(in Entry entry);
