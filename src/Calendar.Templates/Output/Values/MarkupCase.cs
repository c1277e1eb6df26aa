using System.Text;

namespace Calendaring.Templates.Output.Values;

/// <summary>Changes the case of the text in markup, and leaves its tags as they are.</summary>
internal static class MarkupCase
{
    /// <summary>Whether it may hold anything but letters that stand for themselves.</summary>
    public static bool IsNeeded(TemplateWriter page, Markup text) =>
        Entities.MayBeIn(page, text) || Tags.MayBeIn(page, text);

    public static Markup Upper(Markup text) => Change(text, Tags.TextIn(text.ToString()), ToUpper);

    public static Markup Lower(Markup text) => Change(text, Tags.TextIn(text.ToString()), ToLower);

    /// <summary>Changes the first character that people read, which may be an entity.</summary>
    public static Markup Capitalize(Markup text)
    {
        var html = text.ToString();
        var first = Tags.TextIn(html).Take(1).Select(FirstCharacterOf);
        return Change(text, first, ToUpper);

        Range FirstCharacterOf(Range stretch)
        {
            var start = stretch.Start.Value;
            var length = Math.Max(1, Entities.LengthAtStart(html.AsSpan(stretch)));
            return start..(start + length);
        }
    }

    private static string ToUpper(string text) => text.ToUpperInvariant();

    private static string ToLower(string text) => text.ToLowerInvariant();

    private static Markup Change(
        Markup text,
        IEnumerable<Range> stretches,
        Func<string, string> change
    )
    {
        var html = text.ToString();
        var result = new StringBuilder(html.Length);
        Index done = 0;
        foreach (var stretch in stretches)
        {
            result.Append(html.AsSpan(done..stretch.Start));
            result.Append(Entities.ChangeCase(html[stretch], change));
            done = stretch.End;
        }
        return text.With(result.Append(html.AsSpan(done)).ToString());
    }
}
