using System.Globalization;
using Calendaring.Common;
using Calendaring.Events;
using Calendaring.Events.Busy;
using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Settings.Categories;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring;

/// <summary>A record at one place in time, with its roles ready to print.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class Occurrence<T> : TemplateModel, IHasRecord
{
    internal readonly Entry Entry;
    private readonly RecordSet<T> records;
    private string? id;
    private string? timeText;
    private Labels? labels;

    internal Occurrence(RecordSet<T> records, T item, in Entry entry)
    {
        this.records = records;
        Item = item;
        Entry = entry;
    }

    /// <summary>Your record.</summary>
    public T Item { get; }

    /// <summary>
    /// In a merged calendar, the name of the record's type, or the name given to <c>Merge</c>;
    /// otherwise null.
    /// </summary>
    public string? Kind => records.Kinds.At(Entry.Position).Name;

    /// <summary>
    /// The record's id, or else its position in the sequence, from 0. In a merged calendar, an id
    /// starts with the <see cref="Kind"/> and a colon.
    /// </summary>
    public string Id =>
        id ??= Accessor.GetId(Item) ?? Entry.Position.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// The id, "@", and the start in UTC or the first date. It tells the occurrences of a series
    /// apart, and <c>Find</c> takes it.
    /// </summary>
    public string Key
    {
        get
        {
            if (IsAllDay)
                return $"{Id}@{IsoStart}";

            // As a wall-clock time, it prints with no offset of its own.
            var utcStart = new EventTime(TimeForm.WallClock, Entry.UtcStart);
            return $"{Id}@{utcStart}Z";
        }
    }

    /// <summary>Whether it is one of a series.</summary>
    public bool IsRepeating => Entry.IsRepeating;

    /// <summary>The title; empty if there is none.</summary>
    public string Title => Accessor.GetTitle(Item) ?? "";

    /// <summary>The description; null if there is none.</summary>
    public string? Description =>
        MayHave(ShownRoles.Description) && Accessor.GetDescription(Item) is { Length: > 0 } text
            ? text
            : null;

    /// <summary>The link; null unless it is relative, http, https, mailto or tel.</summary>
    public string? Url =>
        MayHave(ShownRoles.Url) && Accessor.GetUrl(Item) is { } url ? SafeUrl.Check(url) : null;

    /// <summary>Whether it has dates and no times.</summary>
    public bool IsAllDay => Entry.IsAllDay;

    /// <summary>Whether it touches more than one day.</summary>
    public bool IsMultiDay => Entry.Days.Count > 1;

    /// <summary>
    /// The start, in the calendar's zone. If all-day, the first moment of <see cref="FirstDate"/>.
    /// </summary>
    public ZonedDateTime Start => Instant.FromUnixTimeTicks(Entry.UtcStart).InZone(records.Zone);

    /// <summary>
    /// The first moment after it, in the calendar's zone. If all-day, the start of the day after
    /// <see cref="LastDate"/>.
    /// </summary>
    public ZonedDateTime End => Instant.FromUnixTimeTicks(Entry.UtcEnd).InZone(records.Zone);

    /// <summary>The first day that it touches.</summary>
    public LocalDate FirstDate => Epoch.ToDate(Entry.Days.First);

    /// <summary>
    /// The last day that it touches. An end at midnight does not touch the day that begins then.
    /// </summary>
    public LocalDate LastDate => Epoch.ToDate(Entry.Days.Last);

    /// <summary>The number of days that it touches.</summary>
    public int DayCount => Entry.Days.Count;

    /// <summary>
    /// The time that passes from <see cref="Start"/> to <see cref="End"/>. It has
    /// <c>total_minutes</c> and <c>total_hours</c> for templates to print.
    /// </summary>
    public Duration Duration => Duration.FromTicks(Entry.ElapsedTicks);

    /// <summary>
    /// The start for machines: it prints as ISO 8601 with an offset, or as a date if all-day.
    /// </summary>
    public EventTime IsoStart => Entry.IsoStart;

    /// <summary>
    /// The end for machines: it prints as ISO 8601 with an offset, or as the last date if all-day.
    /// </summary>
    public EventTime IsoEnd =>
        IsAllDay
            ? EventTime.OfDay(Entry.Days.Last)
            : new EventTime(TimeForm.Offset, Entry.WallEnd, Entry.EndOffsetSeconds);

    /// <summary>The start's time of day in the calendar's culture; empty if all-day.</summary>
    public string StartText =>
        IsAllDay ? "" : Formats.TimeOfDay(Epoch.MinuteOfDay(Entry.WallStart));

    /// <summary>
    /// When it is, for people: its times, with dates if it touches several days and offsets if the
    /// clocks change during its one or two days.
    /// </summary>
    public string TimeText => timeText ??= MakeTimeText();

    /// <summary>The status; null if there is none.</summary>
    public EventCategory? Status => StatusName is { } name ? records.Statuses.Find(name) : null;

    /// <summary>Whether the status is named "Cancelled" or "Canceled", in any case.</summary>
    public bool IsCancelled =>
        StatusName is { } status
        && (
            status.Equals("Cancelled", StringComparison.OrdinalIgnoreCase)
            || status.Equals("Canceled", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>The type; null if there is none.</summary>
    public EventCategory? Type =>
        MayHave(ShownRoles.Type) && Accessor.GetEventType(Item) is { } name
            ? records.Types.Find(name)
            : null;

    /// <summary>The slot; null if there is none.</summary>
    public EventCategory? Slot =>
        Accessor.GetSlot(Item) is { } name ? records.Slots.Find(name) : null;

    /// <summary>
    /// The body's colour as CSS hex: the record's own if that is a colour, else its type's, else
    /// null.
    /// </summary>
    public string? Color => Swatch?.Color;

    /// <summary>The colour of text on <see cref="Color"/>; null when that is.</summary>
    public string? TextColor => Swatch?.TextColor;

    /// <summary>Whether it takes up its time, so that others may not fit.</summary>
    public bool IsBusy => Accessor.IsBusy(Item);

    /// <summary>
    /// Why it does not fit; null if it does, and in a calendar with no hours, closures or capacity.
    /// </summary>
    public ConflictReason? Conflict => ConflictMark?.Reason;

    /// <summary>That reason in words; null when there is none.</summary>
    public string? ConflictText => ConflictMark?.Text;

    /// <summary>The quantity; null if there is none.</summary>
    public decimal? Quantity => Accessor.GetQuantity(Item);

    /// <summary>
    /// The lines under the title, by level. Values that are null or empty are left out.
    /// </summary>
    public IReadOnlyList<string> Subtitles => MayHave(ShownRoles.Subtitle) ? ReadSubtitles() : [];

    /// <summary>The title, times, status, subtitles and description, a line each.</summary>
    public string Tooltip => Kept.Tooltip ??= MakeTooltip();

    /// <summary>The record's own colour; null if it has none, or one that cannot be read.</summary>
    internal Swatch? OwnSwatch =>
        MayHave(ShownRoles.Color) && Accessor.GetColor(Item) is { } text ? SwatchOf(text) : null;

    /// <summary>The <see cref="Id"/>, if the record holds it as a whole number.</summary>
    internal long? NumericId => Accessor.GetNumericId(Item);

    object? IHasRecord.Record => Item;

    private ConflictMark? ConflictMark => records.Conflicts is { } marks ? MarkBy(marks) : null;

    private EventAccessor<T> Accessor => records.AccessorAt(Entry.Position);

    private CultureFormats Formats => records.Settings.Formats;

    private string? StatusName => MayHave(ShownRoles.Status) ? Accessor.GetStatus(Item) : null;

    private Labels Kept => labels ??= new Labels();

    private Swatch? Swatch => OwnSwatch ?? Type?.Swatch;

    /// <summary>The title.</summary>
    public override string ToString() => Title;

    /// <summary>Whether the two are one record of one calendar, at one time.</summary>
    internal bool IsSameAs(Occurrence<T> other) => records == other.records && Entry == other.Entry;

    private bool MayHave(ShownRoles role) => (records.ShownRoles & role) != 0;

    private string MakeTimeText()
    {
        var clocksChange = Entry.StartOffsetSeconds != Entry.EndOffsetSeconds;
        if (IsAllDay || IsMultiDay || clocksChange)
            return EventTimeText.Of(Entry, records.Settings);

        var startMinute = Epoch.MinuteOfDay(Entry.WallStart);
        var endMinute = Epoch.MinuteOfDay(Entry.WallEnd);
        return Formats.TimeRange(startMinute, endMinute);
    }

    private string MakeTooltip()
    {
        string?[] lines = [Title, TimeText, Status?.Label, .. Subtitles, Description, ConflictText];
        return string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
    }

    private ConflictMark MarkBy(ConflictMarks<T> marks) => Kept.Conflict ??= marks.Of(this);

    private Swatch? SwatchOf(string colorText) =>
        Kept.Swatch ??= CssColor.Parse(colorText) is { } color ? Swatch.Of(color) : null;

    private string[] ReadSubtitles()
    {
        if (labels?.Subtitles is { } kept)
            return kept;

        var details = Accessor.GetDetails(Item, Formats.Culture);
        return details.Count == 0 ? [] : KeepSubtitles(details);
    }

    private string[] KeepSubtitles(IReadOnlyList<EventDetail> details) =>
        Kept.Subtitles = SubtitleLines.Of(details);

    /// <summary>
    /// What few occurrences need, made on first use. Threads that race make equal values.
    /// </summary>
    private sealed class Labels
    {
        public string? Tooltip { get; set; }

        public Swatch? Swatch { get; set; }

        public ConflictMark? Conflict { get; set; }

        public string[]? Subtitles { get; set; }
    }
}
