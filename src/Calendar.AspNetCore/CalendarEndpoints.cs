using Calendaring.AspNetCore.Editing;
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
        var group = Map(endpoints, pattern, calendar, needsAntiforgery: setup.Save is not null);
        group.MapGet("/fragment", Replies.Guard(calendar.SendFragmentAsync));
        group.MapGet("/day", Replies.Guard(new DayEndpoint<T>(setup).HandleAsync));
        if (setup.Save is not null)
        {
            var edits = new EditEndpoint<T>(calendar.Name, setup);
            group.MapPost("/edit", Replies.Guard(edits.EditAsync));
            group.MapPost("/edit/undo", Replies.Guard(edits.UndoAsync));
        }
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
        var picker = new MappedPicker(setup.Name ?? NameOf(pattern), setup);
        var group = Map(endpoints, pattern, picker, needsAntiforgery: true);
        group.MapPost("/", Replies.Guard(picker.HandlePostAsync));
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
