namespace Calendaring.Events;

/// <summary>Joins a record's details into the lines under its title.</summary>
internal static class SubtitleLines
{
    private const string Separator = " · ";

    /// <summary>A line for each level, the lowest first. Empty values are left out.</summary>
    public static string[] Of(IReadOnlyList<EventDetail> details)
    {
        var lines = new SortedList<int, string>(details.Count);
        for (var i = 0; i < details.Count; i++)
        {
            var detail = details[i];
            if (string.IsNullOrEmpty(detail.Value))
                continue;

            var isFirst = !lines.TryGetValue(detail.Level, out var line);
            lines[detail.Level] = isFirst ? detail.ToString() : line + Separator + detail;
        }

        return [.. lines.Values];
    }
}
