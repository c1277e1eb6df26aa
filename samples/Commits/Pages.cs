using Calendaring;

namespace Commits;

internal static partial class Pages
{
    [CompiledTemplate("Templates/history.sbnhtml")]
    public static partial string History(
        MonthsView<Commit> view,
        string repository,
        string heatmap
    );
}
