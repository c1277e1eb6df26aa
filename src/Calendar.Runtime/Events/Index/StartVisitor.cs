namespace Calendaring.Events.Index;

/// <summary>Gets the position of one occurrence's record after another, and the day it starts on.</summary>
internal delegate void StartVisitor(int position, int day);
