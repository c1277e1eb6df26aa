using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>The wall-clock minutes of a day that the clocks skip, or go through twice.</summary>
public sealed class ClockChange : TemplateModel
{
    internal ClockChange(int minuteBefore, int minuteAfter, CalendarText text)
    {
        StartMinute = Math.Min(minuteBefore, minuteAfter);
        EndMinute = Math.Max(minuteBefore, minuteAfter);
        IsSkipped = minuteBefore < minuteAfter;
        Label = IsSkipped ? text.ClocksGoForward : text.ClocksGoBack;
    }

    /// <summary>The first such minute.</summary>
    public int StartMinute { get; }

    /// <summary>The minute after the last.</summary>
    public int EndMinute { get; }

    /// <summary>True if they are skipped, false if they are repeated.</summary>
    public bool IsSkipped { get; }

    /// <summary>What happens, in words.</summary>
    public string Label { get; }

    /// <summary>The same change, counted from the midnight of the day before.</summary>
    internal ClockChange FromDayBefore(CalendarText text)
    {
        var start = StartMinute + MinutesPerDay;
        var end = EndMinute + MinutesPerDay;
        return IsSkipped ? new ClockChange(start, end, text) : new ClockChange(end, start, text);
    }
}
