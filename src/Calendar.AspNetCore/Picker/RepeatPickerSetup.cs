namespace Calendaring;

/// <summary>What <c>MapRepeatPicker</c> serves.</summary>
public sealed class RepeatPickerSetup
{
    /// <summary>
    /// The choice to open with, and to reset to; null for a new one that starts today.
    /// </summary>
    public Func<HttpContext, Task<RepeatChoice?>>? Load { get; init; }

    /// <summary>
    /// Stores the choice when Save is pressed, and gives the reply, such as a redirect. It is
    /// needed unless there is a <see cref="StartField"/>.
    /// </summary>
    public Func<RepeatChoice, HttpContext, Task<IResult>> Save { get; init; } = null!;

    /// <summary>
    /// The name of the date field, in your own form, that the picker takes its start from. The
    /// picker is then placed inside that form, and posted with it. Null for a form of its own.
    /// </summary>
    public string? StartField { get; init; }

    /// <summary>Gives the picker the culture, zone and other settings for this request.</summary>
    public Func<
        EventCalendar<RepeatChoice>,
        HttpContext,
        EventCalendar<RepeatChoice>
    > Settings { get; init; } = (calendar, _) => calendar;

    /// <summary>Your own markup; null for the built-in.</summary>
    public Func<RepeatPickerView, string>? Template { get; init; }

    /// <summary>What pages call it by; null for the letters and digits of its route.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Loads settings that have to be awaited, once for each request. It gives the function that
    /// applies them after <see cref="Settings"/>.
    /// </summary>
    public Func<
        HttpContext,
        Task<Func<EventCalendar<RepeatChoice>, EventCalendar<RepeatChoice>>>
    >? LoadSettings { get; init; }

    /// <summary>
    /// The nonce that this request's content security policy wants on scripts and stylesheets; null
    /// if there is none.
    /// </summary>
    public Func<HttpContext, string?>? Nonce { get; init; }
}
