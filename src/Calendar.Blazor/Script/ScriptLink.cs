using System.Net;
using System.Text;
using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Requests;
using Microsoft.JSInterop;
using static System.FormattableString;

namespace Calendaring.Blazor.Script;

/// <summary>Carries the script's requests to a component, and its replies back. link.js calls it.</summary>
/// <param name="answer">Answers a request.</param>
/// <param name="fail">Hands an application's exception to Blazor.</param>
internal sealed class ScriptLink(
    Func<ScriptRequest, Task<Reply>> answer,
    Func<Exception, Task> fail
) : IDisposable
{
    private readonly HashSet<int> unanswered = [];
    private DotNetObjectReference<ScriptLink>? reference;

    public async Task AttachAsync(IJSRuntime script, ElementReference element)
    {
        reference = DotNetObjectReference.Create(this);
        try
        {
            await script.InvokeVoidAsync("Calendaring.attach", element, reference);
        }
        catch (Exception fault) when (fault is JSDisconnectedException or TaskCanceledException)
        {
            // The browser has gone.
        }
        catch (JSException fault)
        {
            const string Message =
                "The calendar's script was not loaded. The application must serve its static "
                + "assets, as app.MapStaticAssets() does.";
            throw new InvalidOperationException(Message, fault);
        }
    }

    /// <summary>
    /// The reply is bytes, which JSON would not escape: a line with the status and the media type,
    /// and then the body.
    /// </summary>
    /// <param name="id">What the script knows the request by.</param>
    /// <param name="path">The endpoint.</param>
    /// <param name="query">Its query.</param>
    /// <param name="headers">Its headers, written as a query.</param>
    /// <param name="form">What it posts; null if that is nothing, or too long for one message.</param>
    /// <param name="longForm">What it posts, if that is too long.</param>
    [JSInvokable]
    public async Task<byte[]> Answer(
        int id,
        string path,
        string query,
        string headers,
        string? form,
        IJSStreamReference? longForm
    )
    {
        unanswered.Add(id);
        try
        {
            form = longForm is null ? form : await ReadAsync(longForm);
            var posted = form is null ? null : QueryText.Parse(form);
            return ToBytes(
                await answer(new(path, QueryText.Parse(query), QueryText.Parse(headers), posted))
            );
        }
        catch (Exception fault)
        {
            return ToBytes(Reply.To(fault) ?? await FailAsync(fault));
        }
        finally
        {
            unanswered.Remove(id);
        }
    }

    /// <summary>A request or a reply is lost if the connection is down just then.</summary>
    [JSInvokable]
    public bool IsAnswering(int id) => unanswered.Contains(id);

    public void Dispose() => reference?.Dispose();

    private static async Task<string> ReadAsync(IJSStreamReference form)
    {
        await using (form)
        {
            if (form.Length > PostedForms.MaxBytes)
                throw BadParameterException.TooLarge(PostedForms.MaxBytes);

            using var reader = new StreamReader(
                await form.OpenReadStreamAsync(PostedForms.MaxBytes)
            );
            return await reader.ReadToEndAsync();
        }
    }

    private static byte[] ToBytes(Reply reply)
    {
        var head = Invariant($"{(int)reply.Status} {reply.MediaType}\n");
        return [.. Encoding.UTF8.GetBytes(head), .. reply.Body.ToBytes()];
    }

    private async Task<Reply> FailAsync(Exception fault)
    {
        if (fault is not OperationCanceledException)
            await fail(fault);
        return Reply.Empty(HttpStatusCode.InternalServerError);
    }
}
