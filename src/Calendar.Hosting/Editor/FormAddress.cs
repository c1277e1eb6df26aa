using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Requests;
using Calendaring.Time;

namespace Calendaring.Hosting.Editor;

/// <summary>
/// Which form a request is about. The query names an occurrence by "form.id" and "form.start", or a
/// new record by "form.start" and "form.end", or by "form.day". Other parameters pass through.
/// </summary>
/// <param name="root">The address of the calendar's endpoints.</param>
/// <param name="query">The request's query.</param>
internal sealed class FormAddress(string root, Parameters query)
{
    public const string Prefix = "form.";

    private const int UsualHour = 9;

    private readonly Parameters own = query.Under(Prefix);

    /// <summary>Null for a new record.</summary>
    public string? Id => own.Text("id");

    public string Start => own.Required("start");

    public string? Slot => own.Text("slot");

    /// <summary>Which events of a series are meant, where that is asked before the form opens.</summary>
    public EditScope? Scope => (EditScope?)own.Choice(FormNames.Scope, FormNames.Scopes);

    /// <summary>The page to come back to.</summary>
    public string Page
    {
        get
        {
            var page = own.Text("page", LocalAddress.MaxLength) ?? (root.Length > 0 ? root : "/");
            return LocalAddress.IsRedirect(page)
                ? page
                : throw own.Bad("page", "must be an address on this site");
        }
    }

    /// <summary>The days of that page.</summary>
    public DayRange PageDays => own.Days("first", "last") ?? throw own.Missing("first");

    public static bool IsOwn(string name) =>
        name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The days of the occurrence, and of its page, whose slots are on offer too.
    /// </summary>
    public DayRange DaysToLoad()
    {
        var date = own.Text("start") is null ? own.Date("day") : own.DateOf("start");
        var page = own.Days("first", "last");
        if (date is null)
            return page ?? throw own.Missing("start");

        // An event that began long before its page is still among the page's records.
        var around = DayRange.Of(date.Value, date.Value).WidenedBy(1);
        return page is { } days && days.WidenedBy(days.Count).Touches(around)
            ? days.Including(around)
            : around;
    }

    /// <summary>
    /// The range of a new record. With only a day, it starts at 9, or at today's next hour.
    /// </summary>
    public EditTarget.Shown NewTimes(ZonedDateTime now, int minutes)
    {
        if (own.Text("start") is not null)
        {
            var given = own.Times("start", "end");
            var lacksEnd = given is { End: null, IsAllDay: false };
            return lacksEnd ? given with { End = given.Start.PlusMinutes(minutes) } : given;
        }

        var day = own.Date("day") ?? throw own.Missing("start");
        var hour = day == now.Date ? Math.Min(now.Hour + 1, LocalTime.MaxValue.Hour) : UsualHour;
        var start = day.At(new LocalTime(hour, 0));
        return new EditTarget.Shown(start, start.PlusMinutes(minutes), IsAllDay: false);
    }

    /// <summary>The address of the form, with some of its parameters set anew.</summary>
    public string With(params (string Name, string Value)[] changes)
    {
        var changed = Array.ConvertAll(changes, pair => (Name: Prefix + pair.Name, pair.Value));
        var others = query.Pairs.Where(pair => !changed.Any(change => change.Name == pair.Name));
        return $"{root}/form{QueryText.Of(others.Concat(changed))}";
    }

    /// <summary>The address of an occurrence's form.</summary>
    public string Of<T>(Occurrence<T> occurrence) =>
        With(("id", occurrence.Id), ("start", occurrence.IsoStart.ToString()));

    /// <summary>The address of a new record's form, which no longer depends on the hour.</summary>
    public string Of(EditTarget.Shown times)
    {
        if (own.Text("start") is not null)
            return With();

        var pattern = Parameters.WallTime;
        return With(
            ("start", pattern.Format(times.Start)),
            ("end", pattern.Format(times.End!.Value))
        );
    }
}
