using System.Text.Json;
using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Pages;

/// <summary>Writes what the frame tells the script about editing. editable.js reads it.</summary>
internal static class EditingJson
{
    private const double SecondsPerMinute = 60;

    public static Content Versions(EditablePage page) =>
        Json.LargeObject(json =>
        {
            Span<byte> room = stackalloc byte[RecordVersion.MaxLength];
            foreach (var record in page.Records)
                json.WriteString(record.Id, record.Version.ToUtf8(room));
        });

    public static Content Facts(EditablePage page, HostFeatures features) =>
        Json.LargeObject(json =>
        {
            WriteKinds(json, page, features);
            WriteLengths(json, page);
            WriteOffsets(json, page);
            WriteSlotLabels(json, page);
            if (page.Closed is { } closed)
            {
                WriteBusySlots(json, closed);
                WriteClosedTimes(json, closed);
            }
        });

    private static void WriteKinds(Utf8JsonWriter json, EditablePage page, HostFeatures features)
    {
        json.WriteStartObject("kinds");
        foreach (var (name, abilities) in page.Kinds)
        {
            json.WriteStartObject(name);
            json.WriteBoolean("canResize", abilities.CanResize && features.CanResize);
            json.WriteBoolean("canChangeAllDay", abilities.CanChangeAllDay);
            json.WriteBoolean("hasWallClockEnds", abilities.HasWallClockEnds);
            json.WriteNumber("timedMinutes", abilities.CanResize ? features.TimedMinutes : 0);
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    private static void WriteLengths(Utf8JsonWriter json, EditablePage page)
    {
        json.WriteStartObject("lengths");
        foreach (var record in page.Records)
            WriteLength(json, record.Id, record.Length);
        foreach (var (key, length) in page.OtherLengths)
            WriteLength(json, key, length);
        json.WriteEndObject();
    }

    private static void WriteLength(Utf8JsonWriter json, string key, long? length)
    {
        if (length is { } minutes)
            json.WriteNumber(key, minutes);
        else
            json.WriteNull(key);
    }

    /// <summary>In minutes. The first offset holds from the beginning of time.</summary>
    private static void WriteOffsets(Utf8JsonWriter json, EditablePage page)
    {
        json.WriteStartArray("offsets");
        foreach (var interval in page.Offsets)
        {
            var since = interval.HasStart ? interval.Start : Instant.MinValue;
            json.WriteStartObject();
            json.WriteNumber("since", since.ToUnixTimeSeconds() / SecondsPerMinute);
            json.WriteNumber("offset", interval.WallOffset.Seconds / SecondsPerMinute);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private static void WriteBusySlots(Utf8JsonWriter json, ClosedWarnings closed)
    {
        json.WriteStartObject("busySlots");
        foreach (var (id, slot) in closed.SlotsOfBusy)
            json.WriteString(id, slot);
        json.WriteEndObject();
    }

    /// <summary>
    /// For each slot, its reasons, each with its times in minutes from 1970 in UTC.
    /// </summary>
    private static void WriteClosedTimes(Utf8JsonWriter json, ClosedWarnings closed)
    {
        json.WriteStartObject("closed");
        foreach (var (slot, times) in closed.TimesBySlot)
        {
            json.WriteStartArray(slot);
            foreach (var alike in times.GroupBy(time => time.Reason, time => time.Time))
            {
                json.WriteStartObject();
                json.WriteString("reason", alike.Key);
                json.WriteStartArray("times");
                foreach (var (start, end) in alike)
                    WriteMinutes(json, start, end);
                json.WriteEndArray();
                json.WriteEndObject();
            }
            json.WriteEndArray();
        }
        json.WriteEndObject();
    }

    private static void WriteMinutes(Utf8JsonWriter json, long startTicks, long endTicks)
    {
        json.WriteStartArray();
        json.WriteNumberValue((double)((decimal)startTicks / TimeSpan.TicksPerMinute));
        json.WriteNumberValue((double)((decimal)endTicks / TimeSpan.TicksPerMinute));
        json.WriteEndArray();
    }

    private static void WriteSlotLabels(Utf8JsonWriter json, EditablePage page)
    {
        json.WriteStartObject("slotLabels");
        foreach (var (name, label) in page.SlotLabels)
            json.WriteString(name, label);
        json.WriteEndObject();
    }
}
