namespace Calendaring.Views.Picker;

/// <summary>The part that a date plays in a repeat choice, as a class and in words.</summary>
internal readonly record struct DayMark(string CssClass, string Label)
{
    public const string Start = "selected";
    public const string Removed = "event-del";
    public const string Added = "event-add";
    public const string AlreadyChosen = "event";
    public const string InPattern = "event-repeat";

    /// <summary>The first of the marks that fits; null for a plain day.</summary>
    public static DayMark? Of(LocalDate date, RepeatChoice choice, CalendarText text)
    {
        var state = choice.State;
        if (date == state.Start)
            return new DayMark(Start, text.FirstDate);
        if (state.ToDelete.Contains(date))
            return new DayMark(Removed, text.Removed);
        if (state.ToAdd.Contains(date))
            return new DayMark(Added, text.Added);
        if (state.Selected.Contains(date))
            return new DayMark(AlreadyChosen, text.AlreadyChosen);
        if (choice.IsInPattern(date))
            return new DayMark(InPattern, text.Repeats);
        return null;
    }
}
