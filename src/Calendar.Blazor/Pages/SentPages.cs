using System.Globalization;
using System.Net;
using Calendaring.Blazor.Content;
using Calendaring.Blazor.Hosts;
using Calendaring.Blazor.Script;
using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Markup;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;

namespace Calendaring.Blazor.Pages;

/// <summary>Renders a component's pages, and remembers the last that the script was sent.</summary>
internal sealed class SentPages<T>(InteractiveCalendar<T> component, CancellationToken disposed)
{
    /// <summary>With a redraw that nobody asked for, the script sends the stamp that it shows.</summary>
    private const string ShownHeader = "Calendar-Shown";

    private readonly KeptRecords<T> kept = new();
    private Action? cancelLoading;
    private Frame<T>? sent;
    private string? sentShell;
    private int changes;

    /// <summary>Changes whenever the page may have. The script then asks for it.</summary>
    public string Stamp => changes.ToString(CultureInfo.InvariantCulture);

    /// <summary>Rises when the element around the frame is out of date, as in another language.</summary>
    public int ShellVersion { get; private set; }

    /// <summary>The events in the last page's markup, if they have Razor content.</summary>
    public IReadOnlyList<Piece<T>> Pieces { get; private set; } = [];

    /// <summary>Settings may have changed, or the records that are at hand.</summary>
    public void NoteChange() => changes++;

    /// <summary>The stored records may have changed.</summary>
    public void Forget()
    {
        kept.Forget();
        NoteChange();
    }

    /// <summary>An event of the last page; null if that has none such.</summary>
    public Occurrence<T>? Find(string id, string start) =>
        sent is null ? null : EditBridge.Find(sent.Calendar.Records, id, start);

    /// <summary>The whole element.</summary>
    public async Task<string> ElementAsync(ComponentHost<T> host, Parameters query)
    {
        var address = AddressOf(query);
        var frame = await LoadAsync(host, address, mayReuseRecords: false);
        sentShell = Shell.Host(frame.View, host.Features, address, frame: "");
        Keep(frame);
        return frame.ToElement(host.Features, address).Text;
    }

    public async Task<Reply> FragmentAsync(ComponentHost<T> host, ScriptRequest request)
    {
        var address = AddressOf(request.Query);
        var shownStamp = request.Headers.Text(ShownHeader);
        var frame = await LoadAsync(host, address, mayReuseRecords: shownStamp is not null);
        if (Shell.Host(frame.View, host.Features, address, frame: "") != sentShell)
            ShellVersion++;

        // Most renders of a parent have nothing to do with its calendar.
        if (sent is not null && shownStamp == sent.Data.Stamp && frame.LooksLike(sent))
        {
            Keep(frame with { Data = sent.Data });
            return Reply.Empty(HttpStatusCode.NotModified);
        }

        Keep(frame);
        return Reply.OfHtml(frame.ToContent());
    }

    private PageAddress AddressOf(Parameters query)
    {
        var path = new Uri(component.Navigation.Uri).AbsolutePath;
        return new PageAddress(Root: null, path, query, $"{component.Name}.");
    }

    /// <summary>Cancels the load before it, whose records are then never used.</summary>
    private async Task<Frame<T>> LoadAsync(
        ComponentHost<T> host,
        PageAddress address,
        bool mayReuseRecords
    )
    {
        cancelLoading?.Invoke();
        using var loading = CancellationTokenSource.CreateLinkedTokenSource(disposed);
        Action cancel = loading.Cancel;
        cancelLoading = cancel;
        if (!mayReuseRecords)
            kept.Forget();

        try
        {
            var pageHost = host with { Stamp = Stamp, Aborted = loading.Token, Kept = kept };
            var frame = await new FrameRenderer<T>(pageHost).RenderAsync(address);
            return frame.Settled();
        }
        finally
        {
            if (cancelLoading == cancel)
                cancelLoading = null;
        }
    }

    private void Keep(Frame<T> frame)
    {
        // The script leaves Razor content where it is, so only a new element is rid of it.
        if (component.EventContent is null && Pieces.Count > 0)
            ShellVersion++;

        sent = frame;
        Pieces = component.EventContent is null ? [] : DrawnPieces.Of(frame);
        component.Render();
    }
}
