namespace Calendaring.Hosting.Hosts;

/// <summary>What a calendar lets people do.</summary>
internal sealed record HostFeatures
{
    /// <summary>What pages call it by.</summary>
    public required string Name { get; init; }

    public bool CanMove { get; init; }

    /// <summary>Whether events that can be moved have handles too.</summary>
    public bool CanResize { get; init; } = true;

    public bool CanUpdate { get; init; }

    public bool CanCreate { get; init; }

    public bool CanDelete { get; init; }

    public bool RefusesConflicts { get; init; }

    /// <summary>Whether the script should listen for changes by server-sent events.</summary>
    public bool StreamsChanges { get; init; }

    public bool AdjacentDaysChangeMonth { get; init; }

    public bool TracksSelectedDay { get; init; }

    /// <summary>Whether the script tells the browser's zone, to be shown in.</summary>
    public bool InViewersZone { get; init; }

    /// <summary>The length of an event that is given a time and no end.</summary>
    public required int TimedMinutes { get; init; }

    /// <summary>Whether a click on an event opens its form.</summary>
    public bool OpensEvents => CanUpdate || CanDelete;

    public bool HasEditor => OpensEvents || CanCreate;

    public bool IsEditable => CanMove || HasEditor;
}
