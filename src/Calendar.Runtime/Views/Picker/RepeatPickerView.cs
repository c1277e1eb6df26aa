using Calendaring.Choice;
using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views.Picker;
using static NodaTime.NodaConstants;

namespace Calendaring;

/// <summary>One month of a repeat choice, with the fields of its form.</summary>
public sealed class RepeatPickerView : MonthPage<RepeatChoice, RepeatPickerView>
{
    internal RepeatPickerView(
        RecordSet<RepeatChoice> records,
        RepeatChoice choice,
        CalendarMonth month,
        RepeatPickerOptions options
    )
        : base(records, month, forceSixRows: true)
    {
        Choice = choice;
        Options = options;
        Days = [.. Cells.Days.Select(day => new RepeatPickerDay(this, day))];
        Weeks = [.. Days.Chunk(DaysPerWeek)];
        Patterns = PickerFields.Patterns(choice, options, Text);
        Weekdays = PickerFields.Weekdays(choice, Cells.First, Settings.Formats);
    }

    /// <summary>The choice.</summary>
    public RepeatChoice Choice { get; }

    /// <summary>The options that it was made with.</summary>
    public RepeatPickerOptions Options { get; }

    /// <summary>
    /// Every cell, row by row. There are always six rows, so that the form does not jump.
    /// </summary>
    public IReadOnlyList<RepeatPickerDay> Days { get; }

    /// <summary>The cells in rows.</summary>
    public IReadOnlyList<IReadOnlyList<RepeatPickerDay>> Weeks { get; }

    /// <summary>The patterns to choose from.</summary>
    public IReadOnlyList<RepeatPickerOption> Patterns { get; }

    /// <summary>The weekdays to choose from, in the order of the columns.</summary>
    public IReadOnlyList<RepeatPickerOption> Weekdays { get; }

    /// <summary>The number of chosen dates, in words.</summary>
    public string Summary => Text.Count(Choice.Dates.Count);

    /// <summary>The rule in words; the word for no repeat if there is none.</summary>
    public string RuleText => Rule is { } rule ? Text.Describe(rule) : Text.NoRepeat;

    /// <summary>
    /// What the field of the end shows; null while it is empty, and there is no end.
    /// </summary>
    public LocalDate? ShownEnd => Options.IsOpenEnded ? Choice.State.GivenEnd : Choice.End;

    /// <summary>The choice as JSON, for a hidden field.</summary>
    public string State => Choice.ToJson();

    /// <summary>What a reset comes back to, as JSON, for a hidden field.</summary>
    public string FirstState => RepeatJson.Write(Choice.FirstState);

    private RepeatRule? Rule
    {
        get
        {
            if (Options.KeepsRule)
                return Options.KeptRule;
            return Options.IsOpenEnded ? Choice.OpenEndedRule : Choice.Rule;
        }
    }

    private protected override RepeatPickerView At(
        RecordSet<RepeatChoice> records,
        DayRange page
    ) => new(records, Choice, MonthOf(page.First), Options);
}
