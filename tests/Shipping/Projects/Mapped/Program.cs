using System.Diagnostics;
using Calendaring;

var shifts = new[] { new Shift(new(2026, 6, 8)) };
Console.Write(Pages.Month(shifts.ToCalendar().Month(2026, 6), PlaceInTemplate).Trim());

static string PlaceInTemplate(int unused)
{
    var frames = new StackTrace(fNeedFileInfo: true).GetFrames();
    var frame = frames.First(found => found.GetFileName()?.EndsWith(".sbnhtml") == true);
    return $"{frame.GetFileName()}:{frame.GetFileLineNumber()}";
}

[CalendarEvent]
sealed record Shift([EventStart] DateOnly Day);

static partial class Pages
{
    [CompiledTemplate("Views/month.sbnhtml")]
    public static partial string Month(MonthView<Shift> view, Func<int, string> place);
}
