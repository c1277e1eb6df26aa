namespace Calendaring.Choice;

/// <summary>Reads a repeat choice as one all-day series.</summary>
internal sealed class ChoiceAccessor : EventAccessor<RepeatChoice>
{
    public static readonly ChoiceAccessor Instance = new();

    public override EventTime GetStart(RepeatChoice item) => item.Start;

    public override RepeatRule? GetRepeat(RepeatChoice item) => item.Rule;

    public override IEnumerable<EventTime>? GetExcludedDates(RepeatChoice item) =>
        item.DatesToDelete.Select(date => (EventTime)date);

    public override IEnumerable<EventTime>? GetAddedDates(RepeatChoice item) =>
        item.ExtraDates.Select(date => (EventTime)date);
}
