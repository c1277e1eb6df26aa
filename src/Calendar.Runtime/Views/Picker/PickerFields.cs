using Calendaring.Choice;
using Calendaring.Settings;
using Calendaring.Shared;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Picker;

/// <summary>Lists what the fields of a picker's form offer.</summary>
internal static class PickerFields
{
    public static IReadOnlyList<RepeatPickerOption> Patterns(
        RepeatChoice choice,
        RepeatPickerOptions options,
        CalendarText text
    )
    {
        RepeatPickerOption[] kept = options.KeptRule is { } rule
            ? [new(RepeatPatterns.Kept, text.Describe(rule), options.KeepsRule)]
            : [];
        return
        [
            .. kept,
            Option(RepeatPattern.NoRepeat, text.NoRepeat),
            Option(RepeatPattern.Daily, text.Daily),
            Option(RepeatPattern.Weekly, text.Weekly),
            Option(RepeatPattern.TwoWeekly, text.TwoWeekly),
            Option(RepeatPattern.MonthlyDay, text.MonthlyDay),
            Option(RepeatPattern.MonthlyDate, text.MonthlyDate),
            Option(RepeatPattern.Annually, text.Annually),
        ];

        RepeatPickerOption Option(RepeatPattern pattern, string label) =>
            new(
                RepeatPatterns.Values[(int)pattern],
                label,
                isChosen: pattern == choice.Pattern && !options.KeepsRule
            );
    }

    /// <summary>The seven weekdays, starting with that of the grid's first cell.</summary>
    public static IReadOnlyList<RepeatPickerOption> Weekdays(
        RepeatChoice choice,
        int firstCell,
        CultureFormats formats
    )
    {
        var firstRow = DayRange.From(firstCell, DaysPerWeek);
        return [.. firstRow.Days.Select(Epoch.WeekdayOf).Select(Option)];

        RepeatPickerOption Option(DayOfWeek weekday) =>
            new(
                WeekdayCodes.Of(weekday),
                formats.ShortWeekday(weekday),
                isChosen: choice.Weekdays.Contains(weekday)
            );
    }
}
