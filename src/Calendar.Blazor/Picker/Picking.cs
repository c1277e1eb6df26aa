using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Picker;
using Calendaring.Hosting.Requests;
using NodaTime.Text;
using ChoiceSettings = System.Func<
    Calendaring.EventCalendar<Calendaring.RepeatChoice>,
    Calendaring.EventCalendar<Calendaring.RepeatChoice>
>;

namespace Calendaring.Blazor.Picker;

/// <summary>What an input's picker shows, and the value that this stands for.</summary>
/// <param name="entry">What it shows at first.</param>
/// <param name="isRule">Whether the value is a rule, which has no single dates and may have no end.</param>
/// <param name="settings">Its culture and words.</param>
internal sealed class Picking(RepeatEntry entry, bool isRule, ChoiceSettings settings)
{
    /// <summary>The start that was asked for, even if it lies after the end.</summary>
    public LocalDate Start { get; private set; } = entry.Choice.Start;

    public string? Error => entry.Error;

    private EventCalendar<RepeatChoice> Calendar => settings(entry.Choice.ToCalendar());

    private CalendarText Text => HostBridge.TextOf(Calendar.Records);

    public static Picking Of(Type type, object? value, LocalDate start, ChoiceSettings settings)
    {
        var weekStart = HostBridge.WeekStartOf(
            settings(RepeatChoice.Create(start).ToCalendar()).Records
        );
        var single = RepeatChoice.Create(start, weekStart: weekStart);
        if (type == typeof(RepeatChoice))
            return new Picking(
                new RepeatEntry((RepeatChoice?)value ?? single),
                isRule: false,
                settings
            );
        if (type == typeof(string) || type == typeof(RepeatRule))
            return new Picking(EntryOf(single, value?.ToString()), isRule: true, settings);

        throw new InvalidOperationException(
            $"InputRepeat cannot bind to {type.Name}. Bind it to a string, a RepeatRule or a RepeatChoice."
        );
    }

    public object? ValueAs(Type type)
    {
        if (!isRule)
            return entry.Choice;

        var rule = entry.KeepsRule ? entry.KeptRule : PickerBridge.OpenEndedRule(entry.Choice);
        return type == typeof(string) ? rule?.ToString() : rule;
    }

    public void MoveTo(LocalDate start)
    {
        Start = start;
        try
        {
            var moved = entry.Choice.WithRange(start, PickerBridge.GivenEnd(entry.Choice));
            entry = entry with { Choice = moved, Month = start, Error = null };
        }
        catch (ArgumentException)
        {
            var endsEarly = entry.Choice.End < start;
            entry = entry with
            {
                Error = endsEarly ? PostedRepeat.EndsEarlyIn(Text) : Text.RepeatTooLong,
            };
        }
    }

    /// <summary>Takes the picker's fields, after a change to one of them.</summary>
    public void Take(Parameters form)
    {
        var start = (FormNames.StartDate, LocalDatePattern.Iso.Format(Start));
        var posted = PostedRepeat.Read(new Parameters(form.Pairs.Append(start)));
        var needsEnd = !posted.KeepsRule && posted.Choice.Pattern != RepeatPattern.NoRepeat;
        entry = entry with
        {
            Choice = posted.Choice,
            KeepsRule = posted.KeepsRule && entry.KeptRule is not null,
            Month = posted.Month,
            Error = needsEnd || !isRule ? posted.ErrorIn(Text) : null,
        };
    }

    public Rendered Render()
    {
        if (isRule)
            return EditorRepeat.Render(Calendar, entry);

        var options = new RepeatPickerOptions { StartField = FormNames.StartDate, Error = Error };
        var view = Calendar.RepeatPicker(options).GoTo(entry.Month);
        return new Rendered(view, view.ToHtml());
    }

    /// <summary>Text that is no rule stays as it is until something is picked, and is explained.</summary>
    private static RepeatEntry EntryOf(RepeatChoice single, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return new RepeatEntry(single);

        try
        {
            var rule = RepeatRule.Parse(text);
            return PickerBridge.Match(single, rule) is { } choice
                ? new RepeatEntry(choice)
                : new RepeatEntry(single) { KeptRule = rule, KeepsRule = true };
        }
        catch (FormatException fault)
        {
            return new RepeatEntry(single) { Error = fault.Message };
        }
    }
}
