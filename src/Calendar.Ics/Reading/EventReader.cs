using System.Globalization;
using System.Text;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.TimeZones;
using Calendaring.Ics.Values;

namespace Calendaring.Ics.Reading;

/// <summary>Makes events of the VEVENTs of one VCALENDAR.</summary>
internal sealed class EventReader
{
    private readonly SourceCalendar calendar;
    private readonly Warnings warnings;
    private readonly TimeReader times;
    private readonly SpanReader spans;
    private readonly RepeatReader repeats;

    /// <summary>Those of the VEVENT that is being read.</summary>
    private readonly Properties properties = new();

    public EventReader(SourceCalendar calendar, FeedZones zones, Warnings warnings)
    {
        this.calendar = calendar;
        this.warnings = warnings;
        times = new TimeReader(zones, warnings);
        spans = new SpanReader(times, calendar, warnings);
        repeats = new RepeatReader(times, warnings);
    }

    /// <summary>
    /// Adds the event, and one more for each added date that has a length of its own. A broken
    /// event is added alone, and holds its fault.
    /// </summary>
    public void Read(Component lines, List<IcsEvent> events)
    {
        properties.Fill(lines);
        var mendedBefore = warnings.MendedCount;
        EventTime recurrenceId = default;
        try
        {
            // Even a broken override takes the place of its occurrence.
            if (properties.First(PropertyName.RecurrenceId) is { IsValid: true } given)
                recurrenceId = times.ReadTime(given);

            CheckLines();
            var when = ReadTimes(lines, recurrenceId);
            var item = Make(
                new Origin(lines, calendar, warnings.MendedCount > mendedBefore),
                when,
                recurrenceId
            );
            if (item.IsOverride || !item.Start.HasValue || !RepeatReader.Repeats(properties))
                events.Add(item);
            else
                events.AddRange(repeats.Read(item, properties));
        }
        catch (BrokenPropertyException fault)
        {
            warnings.Add(fault.Position, $"{fault.Property}: {fault.Message} The event is broken.");
            events.Add(
                Make(new Origin(lines, calendar, IsMended: true), when: default, recurrenceId) with
                {
                    Fault = fault,
                }
            );
        }
    }

    private void CheckLines()
    {
        foreach (var property in properties.InOrder)
        {
            if (!property.Name.IsAboutTimes())
                continue;
            if (!property.IsValid)
                throw TimeReader.InvalidLine(property);
            if (property.Name == PropertyName.ExcludingRule)
                throw new BrokenPropertyException(
                    property,
                    "RFC 5545 has dropped it, and it is not supported. Use EXDATE."
                );

            if (property.Parameters.HasBareColon)
                warnings.AddMended(property, "Its zone has a colon and no quotes.");

            var standsOnce =
                property.Name is PropertyName.Start or PropertyName.End or PropertyName.Duration;
            if (standsOnce && properties.First(property.Name)?.Position != property.Position)
                warnings.AddMended(property, "The event has one already, which counts.");
        }
    }

    /// <summary>An override with no start of its own stays where its occurrence was.</summary>
    private EventTimes ReadTimes(Component lines, EventTime recurrenceId)
    {
        var start = properties.First(PropertyName.Start) is { } given
            ? times.ReadTime(given)
            : recurrenceId;
        if (start.HasValue)
            return spans.Read(start, properties);
        if (!calendar.IsMessage && ReadStatus() != IcsStatus.Cancelled)
            throw new BrokenPropertyException("DTSTART", lines.Start, "It is missing.");

        warnings.Add(lines.Start, "The event is a message with no start, and is on no day.");
        return default;
    }

    private IcsEvent Make(Origin origin, EventTimes when, EventTime recurrenceId)
    {
        var status = ReadStatus();
        var isTransparent = properties.First(PropertyName.Transparency)?.Says("TRANSPARENT"u8)
            ?? false;
        return new IcsEvent
        {
            Uid = properties.Text(PropertyName.Uid)?.Trim(),
            Summary = properties.Text(PropertyName.Summary),
            Description = properties.Text(PropertyName.Description),
            Location = properties.Text(PropertyName.Location),
            Url = properties.Text(PropertyName.Url),
            Color = properties.Text(PropertyName.Color) ?? properties.Text(PropertyName.OwnColor),
            Status = properties.Text(PropertyName.OwnStatus) ?? status,
            IsBusy = status != IcsStatus.Cancelled && !isTransparent,
            Categories = properties.Has(PropertyName.Categories) ? [.. ReadCategories()] : [],
            Sequence = ReadSequence(),
            Stamp = ReadStamp(),
            Start = when.Start,
            Zone = when.Zone,
            End = when.End,
            Duration = when.Duration,
            RecurrenceId = recurrenceId,
            IsThisAndFuture = recurrenceId.HasValue && SaysThisAndFuture(),
            Origin = origin,
        };
    }

    private bool SaysThisAndFuture() =>
        properties.First(PropertyName.RecurrenceId) is { } id
        && Ascii.EqualsIgnoreCase(id.Parameters.Find("RANGE"u8), "THISANDFUTURE"u8);

    private string? ReadStatus()
    {
        var status = properties.Text(PropertyName.Status);
        return IcsStatus.Find(status) ?? status;
    }

    private IEnumerable<string> ReadCategories() =>
        properties
            .All(PropertyName.Categories)
            .SelectMany(list => IcsText.Split(list.EscapedText))
            .Select(name => name.Trim())
            .Where(name => name.Length > 0);

    private int ReadSequence() =>
        properties.First(PropertyName.Sequence) is { } given
        && int.TryParse(given.Value, CultureInfo.InvariantCulture, out var sequence)
            ? sequence
            : 0;

    /// <summary>It only breaks ties, so it may be junk.</summary>
    private long ReadStamp() =>
        (properties.First(PropertyName.LastModified) ?? properties.First(PropertyName.Stamp))
            is { } stamp
            ? IcsTime.Parse(stamp.Value).Ticks
            : 0;
}
