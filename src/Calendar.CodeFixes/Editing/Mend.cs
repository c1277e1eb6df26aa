namespace Calendaring.CodeFixes.Editing;

/// <summary>
/// One way to mend a file. It changes text and not syntax, so the layout around it stays.
/// </summary>
/// <param name="Title">What the menu shows.</param>
/// <param name="Kind">Fix All applies the mends of one kind together.</param>
/// <param name="Changes">Insertions at one place keep their order.</param>
internal sealed record Mend(string Title, string Kind, IReadOnlyList<TextChange> Changes);
