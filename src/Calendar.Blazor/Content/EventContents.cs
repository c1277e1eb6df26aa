using Microsoft.AspNetCore.Components.Rendering;

namespace Calendaring.Blazor.Content;

/// <summary>Renders the application's Razor content for the events of a page.</summary>
internal static class EventContents
{
    /// <summary>
    /// Hidden, for contents.js to move into the events. Blazor adds, orders and removes only the
    /// outer elements, which stay where they are.
    /// </summary>
    public static RenderFragment Aside<T>(
        IReadOnlyList<Piece<T>> pieces,
        RenderFragment<Occurrence<T>>? content
    ) =>
        builder =>
        {
            builder.OpenElement(0, "div");
            builder.AddAttribute(1, "hidden", true);
            foreach (var piece in content is null ? [] : pieces)
            {
                builder.OpenElement(2, "div");
                builder.SetKey((piece.Key, piece.Number));
                builder.AddAttribute(3, "data-for", piece.Key);
                AddContent(builder, content!(piece.Event));
                builder.CloseElement();
            }
            builder.CloseElement();
        };

    /// <summary>In its place in some markup. Only a static renderer takes markup in parts.</summary>
    public static RenderFragment Inside<T>(
        string markup,
        IReadOnlyList<Piece<T>> pieces,
        RenderFragment<Occurrence<T>>? content
    ) =>
        builder =>
        {
            var events = pieces
                .Where(piece => piece.Number == 0)
                .ToDictionary(piece => piece.Key, piece => piece.Event);
            var written = 0;
            foreach (var (key, inside) in content is null ? [] : DrawnPieces.KeysIn(markup))
            {
                if (!events.TryGetValue(key, out var occurrence))
                    continue;

                builder.AddMarkupContent(0, markup[written..inside]);
                AddContent(builder, content!(occurrence));
                written = inside;
            }
            builder.AddMarkupContent(7, markup[written..]);
        };

    private static void AddContent(RenderTreeBuilder builder, RenderFragment content)
    {
        builder.OpenElement(4, "div");
        builder.AddAttribute(5, "class", "cal-content");
        builder.AddContent(6, content);
        builder.CloseElement();
    }
}
