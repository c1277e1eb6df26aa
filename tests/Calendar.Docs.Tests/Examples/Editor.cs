using Microsoft.AspNetCore.Http;

namespace Calendaring.Tests.Examples.Editor;

[CalendarEvent]
public sealed record Hire([EventId] int Id, [EventTitle] string Driver, [EventStart] DateOnly Day)
{
    public string Owner { get; init; }
}

public interface IHireStore
{
    Task<IEnumerable<Hire>> LoadAsync(LocalDate first, LocalDate last);

    Task<EditResult> AddAsync(Hire hire);

    Task<EditResult> ReplaceAsync(Hire changed, IEnumerable<Hire> added);

    Task<EditResult> RemoveAsync(int id);

    Task InTransactionAsync(Func<Task> work);
}

public static class Depot
{
    public static void Map(WebApplication app, IHireStore store)
    {
        #region Handlers
        var hires = new CalendarSetup<Hire>
        {
            Source = request => store.LoadAsync(request.First, request.Last),
            Calendar = (hires, http) => hires.ToCalendar().InZone("Europe/London"),
            Save = edit => store.ReplaceAsync(edit.Changed, edit.Added),
            Update = edit => store.ReplaceAsync(edit.Changed, edit.Added),
            Create = record => store.AddAsync(record.Item),
            Delete = record => store.RemoveAsync(record.Item.Id),
            Prepare = (hire, http) => hire with { Owner = http.User.Identity?.Name },
            Transaction = (http, change) => store.InTransactionAsync(change),
        };
        app.MapCalendar("/hires", hires);
        #endregion

        #region MapBooking
        var offer = new BookingSetup
        {
            Minutes = 60,
            Options = new()
            {
                Times = new() { StepMinutes = 30, NoticeMinutes = 120 },
            },
            Fields = [nameof(Hire.Driver)],
        };
        app.MapBooking("/book", hires, offer);
        #endregion

        #region OwnForm
        app.MapRepeatPicker("/repeat", new() { StartField = "starts" });
        app.MapPost("/courses", (RepeatForm form) =>
            Results.Text(form.Error ?? form.Choice.ToJson())
        );
        #endregion
    }
}
