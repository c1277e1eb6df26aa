using System.Net;
using Calendaring.Bridges.Hosting;
using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Markup;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;
using NodaTime.Text;

namespace Calendaring.Hosting.Booking;

/// <summary>
/// The steps of a booking: the free times, the visitor's form for one of them, and its storing.
/// </summary>
/// <param name="host">The application.</param>
/// <param name="terms">What is on offer.</param>
/// <param name="address">Where the free times are shown.</param>
internal sealed class BookingEndpoint<T>(
    ICalendarHost<T> host,
    BookingTerms terms,
    PageAddress address
)
{
    private static readonly string[] OwnNames = ["date", "time", "booked"];

    private readonly CalendarText text = host.Text();

    private string Key => address.Query.Required("time");

    private Instant Start =>
        BookingBridge.StartOf(Key)
        ?? throw address.Query.Bad("time", "must be one that the page offered");

    /// <summary>The free times, under the confirmation of a booking that was just made.</summary>
    public async Task<Rendered> RenderAsync(Func<BookingView, string> template)
    {
        var date = address.Query.Date("date");
        var empty = host.Empty();
        var unloaded = PageOf(empty, date ?? empty.Today);
        var days = BookingBridge.DaysToLoad(
            empty.Records,
            unloaded,
            terms.Minutes,
            isOpening: date is null
        );
        var occupants = await host.OccupantsAsync(days);
        var view = PageOf(occupants, date);

        var key = address.Query.Text("booked") ?? "";
        var slot = SlotLabelOf(occupants, key);
        var booked = BookingBridge.StartOf(key) is { } start
            ? HostBridge.Fill(text.Booked, BookingBridge.Describe(view, start, terms.Minutes, slot))
            : null;
        return new Rendered(view, Shell.Booking(view, booked, template(view)));
    }

    public async Task<Rendered> OpenFormAsync()
    {
        var visit = await LoadAsync();
        var state = OpenState(visit.Form);
        state.Error = visit.IsFree ? null : text.ConflictFull;
        return RenderForm(visit, state, twins: 0);
    }

    public Task<FormOutcome> BookAsync(Parameters posted) =>
        FormStopException.CatchAsync(
            host.Store.AtomicallyAsync(id: null, () => StoreAsync(posted))
        );

    /// <summary>The page that confirms the booking.</summary>
    public string ConfirmationLink() => Link(address.Path, ("date", DateText()), ("booked", Key));

    private async Task<FormOutcome.Done> StoreAsync(Parameters posted)
    {
        var visit = await LoadAsync();
        var state = PostedForms.Read(posted, OpenState(visit.Form), isNew: true, text);
        var changes = new FormChanges<T>(host, visit.Calendar, visit.Form, state);
        var knownTwins = posted.Number(PostedForms.Twins, 0, int.MaxValue) ?? 0;
        try
        {
            if (await changes.CreateAsync(knownTwins, CheckFreeAsync) is { } done)
                return done;
        }
        catch (RefusedException refusal)
        {
            state.Error = refusal.Message;
        }

        var form = RenderForm(visit, state, changes.Twins);
        throw new FormStopException(
            new FormOutcome.Open(form, HttpStatusCode.UnprocessableContent)
        );

        // The reason might name a closure, which is not for visitors.
        Task CheckFreeAsync(Occurrence<T> booking)
        {
            var isAsOffered =
                booking.Start.ToInstant() == Start
                && booking.Duration.TotalMinutes == terms.Minutes;
            if (!visit.IsFree)
                throw RefusedException.Conflict(text.ConflictFull);
            return isAsOffered
                ? Task.CompletedTask
                : throw RefusedException.Unprocessable(text.EditCannotHold);
        }
    }

    private async Task<Visit> LoadAsync()
    {
        var days = BookingBridge.DaysToLoad(host.Empty().Records, Start, terms.Minutes);
        var occupants = await host.OccupantsAsync(days);
        var free = occupants.FindFreeTime(Key, terms.Minutes, terms.Options.Times);

        // The form is of a calendar with no records, so that it suggests nothing of theirs.
        var calendar = host.Empty();
        var start = Start.InZone(calendar.Zone);
        var times = new EditTarget.Shown(
            start.LocalDateTime,
            start.PlusMinutes(terms.Minutes).LocalDateTime,
            IsAllDay: false
        );
        var wanted = new NewEvent(times, free?.Slot, terms.Minutes, host.Store.TakesUtc);
        return new Visit(
            calendar,
            FormBridge.New(calendar.Records, host.Store.NewRecord(), wanted),
            free is not null,
            SlotLabelOf(occupants, Key)
        );
    }

    /// <summary>
    /// A visitor has only some fields. The time and the slot are those of the offer.
    /// </summary>
    private FormState OpenState(EventForm<T> form)
    {
        var all = form.Open().Values;
        var values = form
            .Layout.NamesOf(terms.Members)
            .ToDictionary(name => name, name => all[name]);
        return new FormState { Values = values, Was = new(values) };
    }

    private Rendered RenderForm(Visit visit, FormState state, int twins)
    {
        var action = Link($"{address.Root}/form", ("time", Key));
        var frame = new FormFrame(text.Book, action, Link(address.Path, ("date", DateText())))
        {
            Summary = BookingBridge.Describe(VisitorsPage(), Start, terms.Minutes, visit.SlotLabel),
            SaveLabel = visit.IsFree ? text.Book : null,
            Twins = twins,
        };
        return FormRenderer.Render(host, visit.Form.Layout, state, frame);
    }

    /// <summary>Null unless visitors choose the slot.</summary>
    private string? SlotLabelOf(EventCalendar<T> occupants, string key) =>
        terms.Options.ShowSlots ? BookingBridge.SlotLabelOf(occupants.Records, key) : null;

    private BookingView VisitorsPage() => PageOf(host.Empty(), Start.InUtc().Date);

    private string DateText() =>
        LocalDatePattern.Iso.Format(Start.InZone(VisitorsPage().Now.Zone).Date);

    private BookingView PageOf(EventCalendar<T> calendar, LocalDate? date)
    {
        var options = terms.Options with
        {
            TimeLink = key => Link($"{address.Root}/form", ("time", key)),
        };
        return calendar
            .WithLinks(day => Link(address.Path, ("date", LocalDatePattern.Iso.Format(day))))
            .Booking(terms.Minutes, date, options);
    }

    private string Link(string path, params (string Name, string Value)[] own) =>
        path
        + QueryText.Of(
            address.Query.Pairs.Where(pair => !OwnNames.Contains(pair.Name)).Concat(own)
        );

    /// <summary>The new record for the chosen time, and whether that time is still free.</summary>
    private sealed record Visit(
        EventCalendar<T> Calendar,
        EventForm<T> Form,
        bool IsFree,
        string? SlotLabel
    );
}
