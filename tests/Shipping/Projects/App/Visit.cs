using System.Diagnostics.CodeAnalysis;
using Calendaring;
using Domain;

[assembly: CalendarEventFor<Stay>(Start = "Start", End = "End")]
[assembly: CalendarEventFor<Call>(Start = "Start", End = "End")]

namespace App;

[CalendarEvent]
sealed class Visit
{
    [EventStart]
    public DateOnly Day
    {
        get;
        [Obsolete("For the serializer", error: true)]
        set;
    } = new(2026, 6, 8);

    [EventTitle]
    [Obsolete("Use the client's", DiagnosticId = "APP001")]
    public string Name { get; set; } = "Check-up";

    [EventStatus]
    public State State { get; set; }

    [Experimental("APP002")]
    public int Score { get; set; } = 7;
}

enum State
{
    Booked,

    [Obsolete("No longer used", error: true)]
    Pencilled,
}

static partial class Pages
{
    [CompiledTemplate("visits.sbntxt")]
    public static partial string Visits(MonthView<Visit> view);
}
