namespace Calendaring;

/// <summary>What a repeat picker's form needs besides the choice.</summary>
public sealed record RepeatPickerOptions
{
    /// <summary>Where the form posts; null for the page itself.</summary>
    public string? Action { get; init; }

    /// <summary>More hidden fields, such as an antiforgery token.</summary>
    public IReadOnlyDictionary<string, string> HiddenFields { get; init; } =
        new Dictionary<string, string>();

    /// <summary>Why the last change was refused; null if it was not.</summary>
    public string? Error { get; init; }
}

/// <summary>One month of a repeat choice, with the fields of its form.</summary>
public sealed class RepeatPickerView : MonthPage<RepeatChoice, RepeatPickerView>
{
    internal RepeatPickerView(
        EventCalendar<RepeatChoice> calendar,
        RepeatChoice choice,
        CalendarMonth month,
        RepeatPickerOptions options
    )
        : base(calendar, month, forceSixRows: true)
    {
        (Choice, Options) = (choice, options);
        Days = [.. Cells.Days.Select(day => new RepeatPickerDay(this, day))];
        Weeks = [.. Days.Chunk(7)];
        string[] labels =
        [
            Text.NoRepeat,
            Text.Daily,
            Text.Weekly,
            Text.TwoWeekly,
            Text.MonthlyDay,
            Text.MonthlyDate,
            Text.Annually,
        ];
        Patterns =
        [
            .. labels.Select(
                (label, i) =>
                    new RepeatPickerOption(
                        RepeatPatterns.Values[i],
                        label,
                        i == (int)choice.Pattern
                    )
            ),
        ];
        Weekdays =
        [
            .. Days.Take(7)
                .Select(day => Epoch.WeekdayOf(day.Number))
                .Select(day => new RepeatPickerOption(
                    RuleParts.Weekdays[(int)day],
                    Settings.Formats.ShortWeekday(day),
                    choice.Weekdays.Contains(day)
                )),
        ];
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

    /// <summary>The choice as JSON, for a hidden field.</summary>
    public string State => Choice.ToJson();

    /// <summary>What a reset comes back to, as JSON, for a hidden field.</summary>
    public string FirstState => RepeatJson.Write(Choice.FirstState);

    private protected override RepeatPickerView At(
        EventCalendar<RepeatChoice> calendar,
        DayRange page
    ) => new(calendar, Choice, MonthOf(page.First), Options);
}

/// <summary>Makes the picker for a <see cref="RepeatChoice"/>.</summary>
public static class RepeatPickerExtensions
{
    /// <summary>
    /// The picker, on the month of the choice's start. Its navigation stays between the start and
    /// the end.
    /// </summary>
    /// <param name="calendar">
    /// From <see cref="RepeatChoice.ToCalendar"/>, with any settings.
    /// </param>
    /// <param name="options">Null for the defaults.</param>
    public static RepeatPickerView RepeatPicker(
        this EventCalendar<RepeatChoice> calendar,
        RepeatPickerOptions? options = null
    )
    {
        var choice = (calendar ?? throw new ArgumentNullException(nameof(calendar)))
            .Records.ToArray()
            .Single();
        return new(
            calendar.Within(choice.Start, choice.End),
            choice,
            CalendarMonth.Containing(calendar.Settings.Formats.System, Epoch.DayOf(choice.Start)),
            options ?? new()
        );
    }
}
