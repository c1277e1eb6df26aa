using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Pages;

/// <summary>Writes what the frame tells the script about editing. editable.js reads it.</summary>
internal static class EditingJson
{
    private const double SecondsPerMinute = 60;

    public static Content Versions(EditablePage page) => new(output => WriteVersions(output, page));

    /// <summary>The lengths have their own writer, and so come in front of the other members.</summary>
    public static Content Facts(EditablePage page, HostFeatures features) =>
        new(output =>
        {
            output.Write("{\"lengths\":"u8);
            WriteLengths(output, page);
            output.Write(","u8);

            using var json = new Utf8JsonWriter(output, new() { SkipValidation = true });
            WriteKinds(json, page, features);
            WriteOffsets(json, page);
            WriteSlotLabels(json, page);
            if (page.Closed is { } closed)
            {
                WriteBusySlots(json, closed);
                WriteClosedTimes(json, closed);
            }
            json.WriteEndObject();
        });

    private static void WriteVersions(IBufferWriter<byte> output, EditablePage page)
    {
        var map = new RecordMapWriter(output);
        foreach (var record in CollectionsMarshal.AsSpan(page.Records))
            map.Write(record.Id, record.Version);
        map.End();
    }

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

    private static void WriteLengths(IBufferWriter<byte> output, EditablePage page)
    {
        var map = new RecordMapWriter(output);
        foreach (var record in CollectionsMarshal.AsSpan(page.Records))
            map.Write(record.Id, record.Length);
        foreach (var (key, length) in page.OtherLengths)
            map.Write(key, length);
        map.End();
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
