using System.Diagnostics.CodeAnalysis;
using Calendaring.Blazor.Picker;
using Calendaring.Blazor.Script;
using Calendaring.Hosting.Markup;
using Calendaring.Hosting.Requests;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.JSInterop;
using NodaTime.Extensions;

namespace Calendaring;

/// <summary>The repeat picker, as an input of an interactive form.</summary>
/// <typeparam name="TValue">
/// A rule, as <see cref="string"/> or <see cref="RepeatRule"/>, which is null for no repeat; or a
/// <see cref="RepeatChoice"/>, which can also add and take out single dates.
/// </typeparam>
public sealed class InputRepeat<TValue> : InputBase<TValue>
{
    private Picking? picking;
    private ScriptLink? link;
    private ElementReference element;
    private int version;

    /// <summary>The value that the picker shows.</summary>
    private TValue? shownValue;

    /// <summary>The series' first date. When it changes, the value follows.</summary>
    [Parameter, EditorRequired]
    public DateOnly Start { get; set; }

    /// <summary>Gives the picker its culture and other settings.</summary>
    [Parameter]
    public Func<EventCalendar<RepeatChoice>, EventCalendar<RepeatChoice>> Settings { get; set; } =
        calendar => calendar;

    [Inject]
    private IJSRuntime Script { get; set; } = null!;

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        var start = Start.ToLocalDate();
        if (picking is null || !Equals(Value, shownValue))
        {
            shownValue = Value;
            picking = Picking.Of(typeof(TValue), Value, start, Settings);
            version++;
        }
        else if (picking.Start != start)
        {
            picking.MoveTo(start);
            version++;
            Publish();
        }
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (!firstRender)
            return;

        link = new ScriptLink(request => Task.FromResult(Answer(request)), DispatchExceptionAsync);
        await link.AttachAsync(Script, element);
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ShellElement.AddStylesheet(builder, RendererInfo);
        builder.OpenElement(1, "calendar-blazor-repeat");
        builder.AddMultipleAttributes(2, AdditionalAttributes);
        builder.AddAttribute(3, "class", CssClass);
        builder.AddAttribute(4, "data-name", FieldIdentifier.FieldName);
        builder.AddAttribute(5, "data-shell", version);
        builder.AddElementReferenceCapture(6, reference => element = reference);
        if (!RendererInfo.IsInteractive)
            builder.AddMarkupContent(7, RenderElement());
        builder.CloseElement();
    }

    /// <summary>Gives what the picker shows. While that has an error, the form is not valid.</summary>
    protected override bool TryParseValueFromString(
        string? value,
        [MaybeNullWhen(false)] out TValue result,
        [NotNullWhen(false)] out string? validationErrorMessage
    )
    {
        validationErrorMessage = picking!.Error;
        if (validationErrorMessage is not null)
        {
            result = default;
            return false;
        }

        result = (TValue)picking.ValueAs(typeof(TValue))!;
        shownValue = result;
        return true;
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        link?.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Only text goes through the base class's validation, so this is a token.</summary>
    private void Publish() => CurrentValueAsString = nameof(Picking);

    private Reply Answer(ScriptRequest request)
    {
        if (request.Form is not { } form)
            return Reply.OfHtml(RenderElement());

        picking!.Take(form);
        Publish();
        return Reply.OfHtml(picking.Render().Html);
    }

    private string RenderElement()
    {
        var (view, fields) = picking!.Render();
        return Shell.Repeat(view, address: null, fields.Text);
    }
}
