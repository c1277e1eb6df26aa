using Calendaring.Ics.Syntax;
using Calendaring.Ics.TimeZones;

namespace Calendaring.Ics.Reading;

/// <summary>Reads the VCALENDARs of one file, one after another.</summary>
internal sealed class CalendarReader(Warnings warnings, CancellationToken cancellation)
{
    private readonly FileZoneCache fileZones = new();

    /// <summary>The first that any of them has.</summary>
    public string? Name { get; private set; }

    /// <inheritdoc cref="Name"/>
    public DateTimeZone? Zone { get; private set; }

    /// <summary>Every revision of every event.</summary>
    public List<IcsEvent> Events { get; } = [];

    public void Read(Component calendar)
    {
        var properties = Properties.Of(calendar);
        var zones = new FeedZones(calendar, fileZones, warnings);
        var source = new SourceCalendar(calendar, zones.Resolved)
        {
            IsOwn = properties.Text(PropertyName.Product) == SourceCalendar.OwnProduct,
            SuggestedZone = SuggestedZone(properties),
            IsMessage =
                properties.First(PropertyName.Method) is { } method && !method.Says("PUBLISH"u8),
        };
        Name ??= properties.Text(PropertyName.Name) ?? properties.Text(PropertyName.CalendarName);
        Zone ??= source.SuggestedZone;

        var reader = new EventReader(source, zones, warnings);
        foreach (var component in calendar.Children)
        {
            cancellation.ThrowIfCancellationRequested();
            if (component.Name == "VEVENT")
                reader.Read(component, Events);
            else if (component.Name != "VTIMEZONE")
                warnings.Add(component.Start, $"A {component.Name} is no event, and was skipped.");
        }
    }

    private static DateTimeZone? SuggestedZone(Properties calendar) =>
        calendar.Text(PropertyName.CalendarZone)?.Trim() is { } id
            ? ZoneNames.FindById(id) ?? ZoneNames.Guess(id)
            : null;
}
