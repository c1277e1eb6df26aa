using Calendaring;
using CommunityToolkit.Mvvm.ComponentModel;

Shift[] shifts = [new() { Start = new(2026, 6, 8) }];
var calendar = new EventCalendar<Shift>(shifts, new ShiftAccessor());
return calendar.Month(2026, 6).Events.Count == 1 ? 0 : 1;

#if ANNOTATED
[CalendarEvent(Start = "Start")]
#endif
sealed partial class Shift : ObservableObject
{
    [ObservableProperty]
    private DateOnly start;
}

sealed class ShiftAccessor : EventAccessor<Shift>
{
    public override EventTime GetStart(Shift item) => item.Start;
}
