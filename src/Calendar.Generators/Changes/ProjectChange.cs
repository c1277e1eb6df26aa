namespace Calendaring.Generators.Changes;

/// <summary>
/// The files whose declarations an edit could have given another meaning: those that were edited,
/// those that name one of their types, and so on. It errs towards too many.
/// </summary>
internal sealed class ProjectChange
{
    public static readonly ProjectChange Everything = new();

    private readonly HashSet<SyntaxTree> reachedFiles = [];
    private readonly HashSet<string> reachedTypes = [];

    private ProjectChange() { }

    public static ProjectChange Between(List<SyntaxTree> before, List<SyntaxTree> after)
    {
        var removed = before.Except(after).ToList();
        var added = after.Except(before).ToList();

        // The order of files is the order of a partial type's members.
        var kept = after.Except(added).ToList();
        if (!kept.SequenceEqual(before.Except(removed)))
            return Everything;

        // A new type can hide another anywhere, or take a name that generated code uses.
        if (!HeadingsOf(removed).SequenceEqual(HeadingsOf(added)))
            return Everything;

        var change = new ProjectChange();
        change.Spread(edited: [.. removed, .. added], kept);
        var isGlobal = change.reachedFiles.Any(file => FileOutline.Of(file).IsGlobal);
        return isGlobal ? Everything : change;
    }

    public bool Reaches(SyntaxTree file) => this == Everything || reachedFiles.Contains(file);

    /// <summary>Whether it reaches a type whose simple name passes the test.</summary>
    public bool ReachesType(Func<string, bool> isName) =>
        this == Everything || reachedTypes.Any(isName);

    private static IEnumerable<string> HeadingsOf(List<SyntaxTree> files) =>
        files
            .SelectMany(file => FileOutline.Of(file).Headings)
            .OrderBy(heading => heading, StringComparer.Ordinal);

    private static bool Uses(SyntaxTree file, HashSet<string> names) =>
        FileOutline.Of(file).UsedNames.Any(names.Contains);

    private void Spread(List<SyntaxTree> edited, List<SyntaxTree> others)
    {
        var reached = edited;
        while (reached.Count > 0)
        {
            reachedFiles.UnionWith(reached);
            var names = new HashSet<string>(
                reached.SelectMany(file => FileOutline.Of(file).DeclaredNames)
            );
            reachedTypes.UnionWith(names);
            reached = others.FindAll(file => !reachedFiles.Contains(file) && Uses(file, names));
        }
    }
}
