using System.Runtime.CompilerServices;
using Calendaring.Shared;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// A list of these days, both included: up to 3,660 of them. Whole months step by months.
    /// </summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public AgendaView<T> Agenda(LocalDate first, LocalDate last, AgendaOptions? options = null)
    {
        var range = DayRange.Of(first, last).AtMost(Bounds.MaxDays);
        return new AgendaView<T>(Records, range, options ?? AgendaOptions.Defaults);
    }

    /// <inheritdoc cref="Agenda(LocalDate, LocalDate, AgendaOptions?)"/>
    public AgendaView<T> Agenda(DateOnly first, DateOnly last, AgendaOptions? options = null) =>
        Agenda(first.ToLocalDate(), last.ToLocalDate(), options);
}
