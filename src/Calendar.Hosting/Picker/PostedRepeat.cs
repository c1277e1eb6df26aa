using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Requests;
using Calendaring.Shared;

namespace Calendaring.Hosting.Picker;

/// <summary>What the fields of a repeat picker say, in its own form or in another.</summary>
/// <param name="Choice">The choice, with the fields, the toggled day or the reset applied.</param>
/// <param name="Month">A date in the month to show next.</param>
/// <param name="Error">Why the start and end were not taken, in English; null if they were.</param>
internal sealed record PostedRepeat(RepeatChoice Choice, LocalDate Month, string? Error)
{
    public const int MaxBytes = 2_000_000;

    private static readonly string[] Actions = ["update", "reset", "save"];

    /// <summary>Whether Save was pressed, and there is no error.</summary>
    public bool IsSave { get; private init; }

    /// <summary>Whether a rule that no pattern can say is to stay.</summary>
    public bool KeepsRule { get; private init; }

    /// <exception cref="BadParameterException">A field is missing or malformed.</exception>
    public static PostedRepeat Read(Parameters form)
    {
        var action = form.Choice("repeat.action", Actions) is { } index ? Actions[index] : null;
        var first = Saved(form, "repeat.first");
        if (action == "reset")
            return new PostedRepeat(first, first.Start, Error: null);

        var before = PickerBridge.Resume(first, Saved(form, "repeat.state"));
        var choice = WithRange(before, form, out var error);
        choice = WithPattern(choice, form, shownWeekdays: before.Weekdays);
        if (form.Date("repeat.toggle") is { } toggled)
            choice = choice.Toggle(toggled);

        var month = MonthToShow(form, choice, startHasMoved: choice.Start != before.Start);
        return new PostedRepeat(choice, month, error)
        {
            IsSave = action == "save" && error is null,
            KeepsRule = KeepsRuleIn(form),
        };
    }

    /// <summary>The error in a calendar's language.</summary>
    public string? ErrorIn(CalendarText text)
    {
        if (Error is null)
            return null;
        return Error == CalendarText.English.RepeatTooLong ? text.RepeatTooLong : EndsEarlyIn(text);
    }

    /// <summary>It names its field, since a form has the event's own end too.</summary>
    public static string EndsEarlyIn(CalendarText text) => $"{text.EndsOn}: {text.EditEndsEarly}";

    /// <summary>Takes the start and the end, or else keeps the old ones and says why.</summary>
    private static RepeatChoice WithRange(RepeatChoice choice, Parameters form, out string? error)
    {
        var start = ReadStart(form) ?? choice.Start;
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

    /// <summary>In someone's own form, the start is the date in the field that it names.</summary>
    private static LocalDate? ReadStart(Parameters form)
    {
        var name = form.Text("repeat.field");
        return name is null ? form.Date("repeat.start") : form.DateOf(name);
    }

    private static bool KeepsRuleIn(Parameters form) =>
        form.Text("repeat.pattern") == PickerBridge.KeptPattern;

    private static RepeatChoice WithPattern(
        RepeatChoice choice,
        Parameters form,
        IReadOnlyList<DayOfWeek> shownWeekdays
    )
    {
        var weekdays = form.All("repeat.weekday").Select(ReadWeekday).ToHashSet();
        if (
            !KeepsRuleIn(form)
            && form.Choice("repeat.pattern", PickerBridge.PatternNames) is { } pattern
        )
            choice = choice.WithPattern((RepeatPattern)pattern);

        // Weekdays that nobody has changed go on following the start.
        return weekdays.SetEquals(shownWeekdays) ? choice : choice.WithWeekdays(weekdays);

        DayOfWeek ReadWeekday(string code) =>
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
