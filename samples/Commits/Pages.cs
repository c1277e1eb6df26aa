using Calendaring;

namespace Commits;

/// <summary>The templates, compiled and checked at build.</summary>
internal static partial class Pages
{
    [CompiledTemplate("Templates/history.sbnhtml")]
    public static partial string History(
        MonthsView<Commit> view,
        string repository,
        string heatmap
    );
}
