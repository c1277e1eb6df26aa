using Calendaring.Blazor.Content;
using Calendaring.Blazor.Requests;
using Calendaring.Blazor.Script;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.JSInterop;

namespace Calendaring;

/// <summary>
/// A calendar that people navigate and edit. Gestures run in the browser, and only their outcome
/// comes to .NET. Rendered statically, it can be navigated and not edited.
/// </summary>
/// <typeparam name="TItem">The record.</typeparam>
public sealed partial class InteractiveCalendar<TItem> : ComponentBase, IDisposable
{
    private CalendarSession<TItem>? session;
    private ScriptLink? link;
    private ElementReference element;
    private string? staticMarkup;
    private bool takesItems;

    [Inject]
    internal IServiceProvider Services { get; set; } = null!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private IJSRuntime Script { get; set; } = null!;

    private CalendarSession<TItem> Session => session ??= new CalendarSession<TItem>(this);

    /// <summary>
    /// Has the records loaded again, and drawn once no gesture or form is in the way. It may be
    /// called from any thread.
    /// </summary>
    public Task RefreshAsync() =>
        InvokeAsync(() =>
        {
            Session.Pages.Forget();
            StateHasChanged();
        });

    /// <inheritdoc/>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        takesItems |= parameters.TryGetValue<IEnumerable<TItem>>(nameof(Items), out _);
        return base.SetParametersAsync(parameters);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        link?.Dispose();
        session?.Dispose();
    }

    internal void Render() => StateHasChanged();

    /// <inheritdoc/>
    protected override async Task OnParametersSetAsync()
    {
        CheckParameters();
        Session.TakeParameters();
        if (!RendererInfo.IsInteractive)
            staticMarkup = await Session.RenderStaticallyAsync();
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        Session.Changes.Follow();

        // Until there are records, what was prerendered stays.
        if (link is null && (Items is not null || Source is not null))
        {
            link = new ScriptLink(Session.AnswerAsync, DispatchExceptionAsync);
            await link.AttachAsync(Script, element);
        }
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ShellElement.AddStylesheet(builder, RendererInfo);

        // The script owns what is inside, and learns of changes from these attributes.
        builder.OpenElement(1, "calendar-blazor");
        builder.AddMultipleAttributes(2, Attributes);
        builder.AddAttribute(3, "data-name", Name);
        builder.AddAttribute(4, "data-shell", Session.Pages.ShellVersion);
        builder.AddAttribute(5, "data-stamp", Session.Pages.Stamp);
        builder.AddAttribute(6, "data-wanted", Session.Position.Wanted);
        builder.AddAttribute(7, "data-heard", Session.Clicks.WantedEvents);
        builder.AddElementReferenceCapture(8, reference => element = reference);
        if (staticMarkup is not null)
            builder.AddContent(
                9,
                EventContents.Inside(staticMarkup, Session.Pages.Pieces, EventContent)
            );
        builder.CloseElement();

        if (RendererInfo.IsInteractive)
            builder.AddContent(10, EventContents.Aside(Session.Pages.Pieces, EventContent));
        builder.AddContent(11, Session.OwnForm.Dialog);
    }

    private void CheckParameters()
    {
        if (Calendar is null)
            throw Misuse("needs Calendar, a function such as items => items.ToCalendar()");
        if (Source is null ? !takesItems : Items is not null)
            throw Misuse("needs either Items or a Source, and not both");
        if (OnDelete.HasDelegate && !OnUpdate.HasDelegate && !OnMove.HasDelegate)
            throw Misuse(
                "needs OnUpdate or OnMove beside OnDelete, to store what is left of a series"
            );
        if (TimedMinutes is < 1 or > NodaConstants.MinutesPerDay)
            throw Misuse($"needs TimedMinutes from 1 to {NodaConstants.MinutesPerDay}");

        static InvalidOperationException Misuse(string need) =>
            new($"An InteractiveCalendar of {typeof(TItem).Name} {need}.");
    }
}
