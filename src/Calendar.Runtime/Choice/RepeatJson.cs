using System.Text.Json;
using System.Text.Json.Nodes;
using Calendaring.Shared;
using NodaTime.Text;

namespace Calendaring.Choice;

/// <summary>
/// The saved form of a repeat choice. Users store it, so a change needs a new version and must keep
/// reading the old ones.
/// </summary>
internal static class RepeatJson
{
    private const int Version = 1;
    private const char ByteOrderMark = '\uFEFF';

    public static string Write(RepeatState state)
    {
        var saved = new JsonObject
        {
            ["version"] = Version,
            ["start"] = WriteDate(state.Start),
            ["end"] = state.GivenEnd is { } end ? WriteDate(end) : null,
            ["pattern"] = RepeatPatterns.ValueOf(state.Pattern),
            ["weekdays"] = WriteList(state.Weekdays, WeekdayCodes.Of),
            ["weekStart"] = WeekdayCodes.Of(state.WeekStart),
            ["usesLastDay"] = state.UsesLastDay,
            ["selected"] = WriteList(state.Selected, WriteDate),
            ["add"] = WriteList(state.ToAdd, WriteDate),
            ["delete"] = WriteList(state.ToDelete, WriteDate),
        };
        return saved.ToJsonString();
    }

    /// <exception cref="FormatException">The message names the bad member, if one is.</exception>
    public static RepeatChoice Read(string json)
    {
        var reader = new Reader();
        try
        {
            return reader.Read(json);
        }
        catch (Exception fault) when (fault is FormatException or InvalidOperationException)
        {
            throw NoChoice($", at '{reader.Member}'", fault);
        }
        catch (Exception fault) when (fault is JsonException or ArgumentException)
        {
            // The syntax is bad, or the members do not go together.
            throw NoChoice(place: "", fault);
        }
    }

    private static string WriteDate(LocalDate date) => LocalDatePattern.Iso.Format(date);

    private static JsonArray WriteList<TItem>(
        IEnumerable<TItem> items,
        Func<TItem, string> write
    ) => [.. items.Select(item => (JsonNode)write(item))];

    private static FormatException NoChoice(string place, Exception fault) =>
        new($"The text is no saved repeat choice{place}. {fault.Message}", fault);

    /// <summary>Reads one saved choice, and remembers how far it came.</summary>
    private sealed class Reader
    {
        /// <summary>The name of the member that is being read.</summary>
        public string Member { get; private set; } = "version";

        public RepeatChoice Read(string json)
        {
            if (JsonNode.Parse(json.TrimStart(ByteOrderMark)) is not JsonObject saved)
                throw new FormatException("It is not a JSON object.");

            CheckVersion((int?)Get(saved, "version"));
            return RepeatChoice.Create(
                start: Date(Get(saved, "start")),
                end: Get(saved, "end") is { } end ? Date(end) : null,
                pattern: RepeatPatterns.Parse((string?)Get(saved, "pattern")),
                weekdays: List(Get(saved, "weekdays"), Weekday),
                selected: List(Get(saved, "selected"), Date),
                datesToAdd: List(Get(saved, "add"), Date),
                datesToDelete: List(Get(saved, "delete"), Date),
                usesLastDay: (bool?)Get(saved, "usesLastDay") ?? false,
                weekStart: Get(saved, "weekStart") is { } day ? Weekday(day) : DayOfWeek.Monday
            );
        }

        private static void CheckVersion(int? version)
        {
            if (version is null)
                throw new FormatException("It is missing.");
            if (version != Version)
                throw new FormatException(
                    $"This release reads version {Version}, and not {version}."
                );
        }

        private static TItem[] List<TItem>(JsonNode? node, Func<JsonNode?, TItem> read) =>
            node is null ? [] : [.. node.AsArray().Select(read)];

        private static LocalDate Date(JsonNode? node) =>
            LocalDatePattern.Iso.Parse((string?)node ?? "").Value;

        private static DayOfWeek Weekday(JsonNode? node) =>
            WeekdayCodes.Find((string?)node)
            ?? throw new FormatException("A weekday is two letters, such as MO.");

        private JsonNode? Get(JsonObject saved, string member)
        {
            Member = member;
            return saved[member];
        }
    }
}
