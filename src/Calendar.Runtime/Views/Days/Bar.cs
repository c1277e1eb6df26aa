using Calendaring.Layout;
using Calendaring.Time;

namespace Calendaring;

/// <summary>An event drawn across one or more columns of a row.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class Bar<T> : TemplateModel
{
    internal Bar(Occurrence<T> occurrence, LaneRun run, DayRange days)
    {
        Event = occurrence;
        Column = run.Columns.Start;
        Span = run.Columns.End - run.Columns.Start;
        Lane = run.Lane;
        ContinuesBefore = occurrence.Entry.Days.First < days.First;
        ContinuesAfter = occurrence.Entry.Days.Last > days.Last;
    }

    /// <summary>The event.</summary>
    public Occurrence<T> Event { get; }

    /// <summary>
    /// The first column, from 0 at the start of the row, whichever way the text runs.
    /// </summary>
    public int Column { get; }

    /// <summary>The number of columns.</summary>
    public int Span { get; }

    /// <summary>The line within the row, from 0.</summary>
    public int Lane { get; }

    /// <summary>Whether it is in a lane of a time grid's strip that folds behind "+N more".</summary>
    public bool IsFolded { get; internal set; }

    /// <summary>Whether the event began before the bar does.</summary>
    public bool ContinuesBefore { get; }

    /// <summary>Whether the event goes on after the bar ends.</summary>
    public bool ContinuesAfter { get; }
}
