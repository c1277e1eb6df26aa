using Calendaring.Settings;
using Calendaring.Time;
using Calendaring.Views.Closed;
using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>The form that creates, changes or deletes a record. Its page is today.</summary>
public sealed class EditorView : CalendarView
{
    internal EditorView(
        CalendarSettings settings,
        EditorOptions options,
        IReadOnlyList<EditorField> fields,
        EditorField? scope,
        string? error
    )
        : base(settings, DayRange.Of(settings.Now.Date, settings.Now.Date), new DayPaging(step: 1))
    {
        Options = options;
        Fields = fields;
        Scope = scope;
        Error = error;
    }

    /// <summary>The form's heading.</summary>
    public override string Title => Options.Heading;

    /// <summary>Where it posts, and its buttons.</summary>
    public EditorOptions Options { get; }

    /// <summary>The title, then the times, then the other members as they are declared.</summary>
    public IReadOnlyList<EditorField> Fields { get; }

    /// <summary>Asks which occurrences are meant; null unless the record is a series.</summary>
    public EditorField? Scope { get; }

    /// <summary>What stopped the last post; null if nothing did.</summary>
    public string? Error { get; }

    internal override object MembersKey => typeof(EditorView);

    internal override ClosedTimes? ClosedTimes => null;

    internal override void DescribeMembers(MemberCatalog catalog) { }

    private protected override Legend BuildLegend() => new([], []);
}
