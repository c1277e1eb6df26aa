using Calendaring.AspNetCore.Requests;
using Calendaring.Bridges.Hosting;
using Calendaring.Shared;

namespace Calendaring;

/// <summary>
/// A repeat picker's posted form. A minimal API binds it as a parameter; elsewhere, call
/// <see cref="BindAsync"/>.
/// </summary>
public sealed class RepeatForm
{
    private const int MaxBytes = 2_000_000;

    private static readonly string[] Actions = ["update", "reset", "save"];

    private RepeatForm(RepeatChoice choice, LocalDate month, bool isSave, string? error)
    {
        Choice = choice;
        Month = month;
        IsSave = isSave && error is null;
        Error = error;
    }

    /// <summary>The choice, with the fields, the toggled day or the reset applied.</summary>
    public RepeatChoice Choice { get; }

    /// <summary>A date in the month to show next.</summary>
    public LocalDate Month { get; }

    /// <summary>Whether Save was pressed, and the form has no error.</summary>
    public bool IsSave { get; }

    /// <summary>Why the start and end were not taken; null if they were.</summary>
    public string? Error { get; }

    /// <summary>The error in a calendar's language.</summary>
    internal string? ErrorIn(CalendarText text)
    {
        if (Error is null)
            return null;
        return Error == CalendarText.English.RepeatTooLong
            ? text.RepeatTooLong
            : text.EditEndsEarly;
    }

    /// <summary>Reads the request's form. It does not check an antiforgery token.</summary>
    /// <exception cref="BadHttpRequestException">
    /// A field is missing or malformed. The message names it.
    /// </exception>
    public static async ValueTask<RepeatForm> BindAsync(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var form = await Parameters.FromFormAsync(context.Request, MaxBytes);
        var action = form.Choice("repeat.action", Actions) is { } index ? Actions[index] : null;
        var first = Saved(form, "repeat.first");
        if (action == "reset")
            return new RepeatForm(first, first.Start, isSave: false, error: null);

        var before = PickerBridge.Resume(first, Saved(form, "repeat.state"));
        var choice = WithRange(before, form, out var error);
        choice = WithPattern(choice, form, shownWeekdays: before.Weekdays);
        if (form.Date("repeat.toggle") is { } toggled)
            choice = choice.Toggle(toggled);

        var month = MonthToShow(form, choice, startHasMoved: choice.Start != before.Start);
        return new RepeatForm(choice, month, isSave: action == "save", error);
    }

    /// <summary>Takes the start and the end, or else keeps the old ones and says why.</summary>
    private static RepeatChoice WithRange(RepeatChoice choice, Parameters form, out string? error)
    {
        var start = form.Date("repeat.start") ?? choice.Start;
        var end = form.Date("repeat.end");

        // A field that still shows its default goes on following the start.
        var givenEnd = end == choice.End ? PickerBridge.GivenEnd(choice) : end;
        try
        {
            error = null;
            return choice.WithRange(start, givenEnd);
        }
        catch (ArgumentException fault)
        {
            error = end < start ? fault.Message : CalendarText.English.RepeatTooLong;
            return choice;
        }
    }

    private static RepeatChoice WithPattern(
        RepeatChoice choice,
        Parameters form,
        IReadOnlyList<DayOfWeek> shownWeekdays
    )
    {
        var weekdays = form.All("repeat.weekday").Select(ReadWeekday).ToHashSet();
        if (form.Choice("repeat.pattern", PickerBridge.PatternNames) is { } pattern)
            choice = choice.WithPattern((RepeatPattern)pattern);

        // Weekdays that nobody has changed go on following the start.
        return weekdays.SetEquals(shownWeekdays) ? choice : choice.WithWeekdays(weekdays);

        DayOfWeek ReadWeekday(string? code) =>
            WeekdayCodes.Find(code)
            ?? throw form.Bad("repeat.weekday", "must be two letters, such as MO");
    }

    /// <summary>
    /// The month that was asked for; else the one shown, unless the start has moved.
    /// </summary>
    private static LocalDate MonthToShow(Parameters form, RepeatChoice choice, bool startHasMoved)
    {
        if (form.Date("repeat.show") is { } asked)
            return asked;
        return startHasMoved ? choice.Start : form.Date("repeat.month") ?? choice.Start;
    }

    private static RepeatChoice Saved(Parameters form, string name)
    {
        try
        {
            return RepeatChoice.FromJson(form.Required(name, MaxBytes));
        }
        catch (FormatException)
        {
            throw form.Bad(name, "must be a saved repeat choice");
        }
    }
}
