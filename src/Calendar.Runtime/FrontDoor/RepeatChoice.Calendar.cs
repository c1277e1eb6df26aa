using Calendaring.Choice;

namespace Calendaring;

public sealed partial class RepeatChoice
{
    /// <summary>
    /// The chosen dates as a calendar of one all-day series. Give it settings, and ask it for a
    /// picker or any other view.
    /// </summary>
    public EventCalendar<RepeatChoice> ToCalendar() => new([this], ChoiceAccessor.Instance);
}
