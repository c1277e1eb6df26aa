using static System.FormattableString;

namespace Calendaring.Ics.Syntax;

/// <summary>Collects what was guessed or skipped while a feed is read.</summary>
internal sealed class Warnings
{
    private const int MaxCount = 10_000;

    private readonly List<(int Position, string Message)> listed = [];
    private int unlisted;
    private int firstUnlisted;

    /// <summary>How many say that something about times is not as the standard has it.</summary>
    public int MendedCount { get; private set; }

    public LineNumbers Numbers { get; } = new();

    public void Add(int position, string message)
    {
        if (listed.Count < MaxCount)
            listed.Add((position, message));
        else if (unlisted++ == 0)
            firstUnlisted = position;
    }

    public void Add(Property property, string message) =>
        Add(property.Position, $"{PropertyNames.TextOf(property.Name)}: {message}");

    /// <summary>Other programs may not read such a line as we do, so it is not written again as it is.</summary>
    public void AddMended(Property property, string message)
    {
        MendedCount++;
        Add(property, message);
    }

    /// <summary>In the order of their lines.</summary>
    public IcsWarning[] ToArray(FeedText text)
    {
        var all = listed.OrderBy(warning => warning.Position).ToList();
        if (unlisted > 0)
        {
            var message = Invariant(
                $"{unlisted:N0} more warnings are over the limit of {MaxCount:N0}."
            );
            all.Add((Math.Max(firstUnlisted, all[^1].Position), message));
        }

        var lines = Numbers.Of(text[..text.Length], all.ConvertAll(warning => warning.Position));
        return [.. all.Zip(lines, (warning, line) => new IcsWarning(line, warning.Message))];
    }
}
