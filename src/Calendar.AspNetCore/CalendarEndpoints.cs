using Calendaring.AspNetCore.Booking;
using Calendaring.AspNetCore.Editing;
using Calendaring.AspNetCore.Live;
using Calendaring.AspNetCore.Pages;
using Calendaring.AspNetCore.Picker;
using Calendaring.AspNetCore.Requests;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring;

/// <summary>
/// Maps calendars and repeat pickers to routes. Each is an ordinary group, so authorization and
/// rate limiting apply to it.
/// </summary>
public static class CalendarEndpoints
{
    /// <summary>
    /// Serves a calendar as a page at the route, and lets other pages place it with
    /// <see cref="CalendarPlacement.RenderCalendarAsync"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// It can be edited, but <c>AddAntiforgery</c> was not called.
    /// </exception>
    public static RouteGroupBuilder MapCalendar<T>(
        this IEndpointRouteBuilder endpoints,
        string pattern,
        CalendarSetup<T> setup
    )
    {
        ArgumentNullException.ThrowIfNull(setup);
        var calendar = new MappedCalendar<T>(setup.Name ?? NameOf(pattern), setup);
        var features = setup.FeaturesAs(calendar.Name);
        if (features is { CanDelete: true, CanMove: false, CanUpdate: false })
        {
            const string Message =
                "Delete needs Update or Save, to store what is left of a series.";
            throw new ArgumentException(Message, nameof(setup));
        }

        var group = Map(endpoints, pattern, calendar, needsAntiforgery: features.IsEditable);
        group.MapGet("/fragment", Replies.Answer(calendar.FragmentAsync));
        group.MapGet("/day", Replies.Answer(calendar.DayAsync));
        if (features.CanMove)
        {
            group.MapPost("/edit", Replies.Answer(calendar.EditAsync));
            group.MapPost("/edit/undo", Replies.Answer(calendar.UndoAsync));
        }
        if (features.HasEditor)
            new EditorRoutes<T>(calendar).Map(group);
        if (setup.Live)
            LiveRoute.Map(group, setup.SubjectOf);
        return group;
    }

    /// <summary>
    /// Serves a repeat picker as a page at the route, and lets other pages place it. It works with
    /// scripts off too.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// <c>AddAntiforgery</c> was not called.
    /// </exception>
    public static RouteGroupBuilder MapRepeatPicker(
        this IEndpointRouteBuilder endpoints,
        string pattern,
        RepeatPickerSetup setup
    )
    {
        ArgumentNullException.ThrowIfNull(setup);
        if (setup is { Save: null, StartField: null })
            throw new ArgumentException("A picker needs Save, or a StartField.", nameof(setup));

        var picker = new MappedPicker(setup.Name ?? NameOf(pattern), setup);
        var group = Map(endpoints, pattern, picker, needsAntiforgery: setup.StartField is null);
        if (setup.StartField is null)
            group.MapPost("/", Replies.Guard(picker.HandlePostAsync));
        else
            group.MapPost("/fields", Replies.Answer(picker.RedrawFieldsAsync));
        return group;
    }

    /// <summary>
    /// Serves a page on which a visitor books a free time of a calendar. It needs no script, and
    /// shows nothing of any record.
    /// </summary>
    /// <param name="endpoints">The application.</param>
    /// <param name="pattern">The route.</param>
    /// <param name="setup">The calendar. Its <c>Create</c> stores each booking.</param>
    /// <param name="booking">What is on offer; null for the defaults.</param>
    /// <exception cref="ArgumentException">The setup has no <c>Create</c>.</exception>
    /// <exception cref="InvalidOperationException">
    /// <c>AddAntiforgery</c> was not called.
    /// </exception>
    public static RouteGroupBuilder MapBooking<T>(
        this IEndpointRouteBuilder endpoints,
        string pattern,
        CalendarSetup<T> setup,
        BookingSetup? booking = null
    )
    {
        ArgumentNullException.ThrowIfNull(setup);
        if (setup.Create is null)
            throw new ArgumentException("A booking page needs a setup with Create.", nameof(setup));

        booking ??= new BookingSetup();
        var mapped = new MappedBooking<T>(booking.Name ?? NameOf(pattern), setup, booking);
        var group = Map(endpoints, pattern, mapped, needsAntiforgery: true);
        group.MapGet("/form", Replies.Guard(mapped.SendFormAsync));
        group.MapPost("/form", Replies.Guard(mapped.BookAsync));
        return group;
    }

    private static string NameOf(string pattern)
    {
        var name = string.Concat(pattern.Where(char.IsLetterOrDigit));
        return name.Length > 0 ? name : "calendar";
    }

    private static RouteGroupBuilder Map(
        IEndpointRouteBuilder endpoints,
        string pattern,
        Mapped mapped,
        bool needsAntiforgery
    )
    {
        if (needsAntiforgery && endpoints.ServiceProvider.GetService<IAntiforgery>() is null)
        {
            throw new InvalidOperationException(
                $"Posts to '{pattern}' need antiforgery tokens. "
                    + "Call builder.Services.AddAntiforgery()."
            );
        }
        var group = endpoints.MapGroup(pattern);
        group
            .MapGet("/", Replies.Guard(mapped.SendPageAsync))
            .WithName(mapped.EndpointName)
            .WithMetadata(mapped);
        group.MapGet(SignInEndpoint.Route, Replies.Guard(SignInEndpoint.HandleAsync));
        Assets.Map(group);
        return group;
    }
}
