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

    public static string Write(RepeatState state)
    {
        static JsonArray List(IEnumerable<string> items) =>
            [.. items.Select(item => (JsonNode)item)];
        return new JsonObject
        {
            ["version"] = Version,
            ["start"] = LocalDatePattern.Iso.Format(state.Start),
            ["end"] = state.GivenEnd is { } end ? LocalDatePattern.Iso.Format(end) : null,
            ["pattern"] = RepeatPatterns.Values[(int)state.Pattern],
            ["weekdays"] = List(state.Weekdays.Select(day => WeekdayCodes.Of(day))),
            ["weekStart"] = WeekdayCodes.Of(state.WeekStart),
            ["usesLastDay"] = state.UsesLastDay,
            ["selected"] = List(state.Selected.Select(LocalDatePattern.Iso.Format)),
            ["add"] = List(state.ToAdd.Select(LocalDatePattern.Iso.Format)),
            ["delete"] = List(state.ToDelete.Select(LocalDatePattern.Iso.Format)),
        }.ToJsonString();
    }

    public static RepeatChoice Read(string json)
    {
        var member = "version";
        try
        {
            var saved =
                JsonNode.Parse(json.TrimStart('\uFEFF')) as JsonObject
                ?? throw new FormatException("It is not a JSON object.");
            TValue Get<TValue>(string name, Func<JsonNode?, TValue> read) =>
                read(saved[member = name]);
            TItem[] List<TItem>(string name, Func<JsonNode?, TItem> read) =>
                Get(name, node => node?.AsArray().Select(read).ToArray() ?? []);

            if (Get("version", node => (int?)node) is var version and not Version)
                throw new FormatException(
                    version is null
                        ? "It is missing."
                        : $"This release reads version {Version}, and not {version}."
                );
            return RepeatChoice.Create(
                Get("start", Date),
                Get("end", node => node is null ? (LocalDate?)null : Date(node)),
                Get("pattern", node => RepeatPatterns.Parse((string?)node)),
                List("weekdays", Weekday),
                List("selected", Date),
                List("add", Date),
                List("delete", Date),
                Get("usesLastDay", node => (bool?)node ?? false),
                Get("weekStart", node => node is null ? DayOfWeek.Monday : Weekday(node))
            );
        }
        catch (Exception fault)
            when (fault
                    is JsonException
                        or FormatException
                        or InvalidOperationException
                        or ArgumentException
            )
        {
            throw new FormatException(
                $"The text is no saved repeat choice{(fault is JsonException or ArgumentException ? "" : $", at '{member}'")}. {fault.Message}",
                fault
            );
        }
    }

    private static LocalDate Date(JsonNode? node) =>
        LocalDatePattern.Iso.Parse((string?)node ?? "").Value;

    private static DayOfWeek Weekday(JsonNode? node) =>
        Array.IndexOf(WeekdayCodes.All, (string?)node) is >= 0 and var index
            ? (DayOfWeek)index
            : throw new FormatException("A weekday is two letters, such as MO.");
}
