using Calendaring.Events.Index;

namespace Calendaring.Events.Access;

/// <summary>What an edit is for: to bring one occurrence from here to there.</summary>
internal sealed record Landing(Entry From, Entry To);
