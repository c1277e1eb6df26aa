using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Markup;

/// <summary>What the frame around a view tells the script, and the view's own markup.</summary>
internal sealed record FrameData
{
    public required string View { get; init; }

    /// <summary>The query parameter that says which page this is.</summary>
    public required string DateParameter { get; init; }

    public required IReadOnlyList<ViewLink> Links { get; init; }

    /// <summary>The toolbar's ways into the editor.</summary>
    public required EditorLinks EditorLinks { get; init; }

    /// <summary>The date that other views open on.</summary>
    public required LocalDate Anchor { get; init; }

    /// <summary>The first date that people may go to; null if there is no limit.</summary>
    public LocalDate? FirstAllowed { get; init; }

    /// <summary>The last such date.</summary>
    public LocalDate? LastAllowed { get; init; }

    public required string Month { get; init; }

    public required string ShortMonth { get; init; }

    public required int Year { get; init; }

    /// <summary>The id of the zone that it is in; null unless that follows the viewer.</summary>
    public string? Zone { get; init; }

    public string? ZoneNote { get; init; }

    /// <summary>Says which changes it shows; null if it is not live.</summary>
    public string? Stamp { get; init; }

    public string? TokenName { get; init; }

    public string? Token { get; init; }

    /// <summary>As JSON; null if nothing can be edited.</summary>
    public Content? Versions { get; init; }

    /// <inheritdoc cref="Versions"/>
    public Content? Editing { get; init; }

    /// <summary>As JSON; null if the markup has them.</summary>
    public string? Totals { get; init; }

    /// <summary>The markup of a legend that stands elsewhere in the page.</summary>
    public required string Legend { get; init; }

    public required Content Body { get; init; }
}
