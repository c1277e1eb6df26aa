using System.Collections.Immutable;
using Calendaring.Choice;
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

    private RepeatForm(RepeatChoice choice, LocalDate month, bool isSave, string? error) =>
        (Choice, Month, IsSave, Error) = (choice, month, isSave && error is null, error);

    /// <summary>The choice, with the fields, the toggled day or the reset applied.</summary>
    public RepeatChoice Choice { get; }

    /// <summary>A date in the month to show next.</summary>
    public LocalDate Month { get; }

    /// <summary>Whether Save was pressed, and the form has no error.</summary>
    public bool IsSave { get; }

    /// <summary>Why the start and end were not taken; null if they were.</summary>
    public string? Error { get; }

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
            return new(first, first.Start, isSave: false, null);

        var before = first.With(Saved(form, "repeat.state").State);
        var (choice, error) = (before, (string?)null);
        var (start, end) = (form.Date("repeat.start") ?? before.Start, form.Date("repeat.end"));
        try
        {
            // A field that still shows its default goes on following the start.
            choice = choice.WithRange(start, end == before.End ? before.State.GivenEnd : end);
        }
        catch (ArgumentException fault)
        {
            error =
                end < start
                    ? fault.Message
                    : "The end must be within 100 years of the start, and before the year 9999.";
        }

        var weekdays = form.All("repeat.weekday")
            .Select(day =>
                WeekdayCodes.Find(day)
                ?? throw form.Bad("repeat.weekday", "must be two letters, such as MO")
            )
            .ToImmutableSortedSet();
        choice = choice.WithPattern(
            (RepeatPattern?)form.Choice("repeat.pattern", RepeatPatterns.Values) ?? before.Pattern
        );
        choice = weekdays.SetEquals(before.Weekdays) ? choice : choice.WithWeekdays(weekdays);
        choice = form.Date("repeat.toggle") is { } toggled ? choice.Toggle(toggled) : choice;
        return new(
            choice,
            form.Date("repeat.show")
                ?? (choice.Start == before.Start ? form.Date("repeat.month") : null)
                ?? choice.Start,
            action == "save",
            error
        );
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
