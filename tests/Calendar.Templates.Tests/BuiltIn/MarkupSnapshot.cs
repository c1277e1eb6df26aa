namespace Calendaring.Tests;

/// <summary>Makes markup that is all on one line readable in a snapshot and in its diffs.</summary>
internal static class MarkupSnapshot
{
    /// <summary>Starts a new line wherever two tags touch.</summary>
    public static string Unfold(string markup)
    {
        // The snapshot could not tell a line break of the template's from one that is added here.
        Assert.DoesNotContain(">\n<", markup);
        return markup.Replace("><", ">\n<");
    }
}
