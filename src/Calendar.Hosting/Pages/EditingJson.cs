using System.Buffers;
using System.Text.Json;
using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;
using Calendaring.Time;

namespace Calendaring.Hosting.Pages;

/// <summary>Writes what the frame tells the script about editing. editable.js reads it.</summary>
internal sealed class EditingJson
{
    private const double SecondsPerMinute = 60;

    private readonly EditablePage page;
    private readonly RecordMaps maps;
    private readonly HostFeatures features;

    private EditingJson(EditablePage page, RecordMaps maps, HostFeatures features)
    {
        this.page = page;
        this.maps = maps;
        this.features = features;
    }

    public Content Versions => new(output => output.Write(maps.Versions.ToJson()));

    public Content Facts => new(WriteFacts);

    public static EditingJson Of<T>(ICalendarHost<T> host, EventCalendar<T> calendar, DayRange days)
    {
        var maps = new RecordMaps(EditBridge.CountLoaded(calendar.Records));
        var page = EditablePage.Of(calendar.Records, days, canEdit: host.MayEdit, maps);
        return new EditingJson(page, maps, host.Features);
    }

    private void WriteFacts(IBufferWriter<byte> output)
    {
        using var json = new Utf8JsonWriter(output);
        json.WriteStartObject();
        json.WritePropertyName("lengths");
        json.WriteRawValue(maps.Lengths.ToJson(), skipInputValidation: true);
        WriteKinds(json);
        WriteOffsets(json);
        WriteSlotLabels(json);
        if (page.Closed is { } closed)
        {
            WriteBusySlots(json, closed);
            WriteClosedTimes(json, closed);
        }
        json.WriteEndObject();
    }

    private void WriteKinds(Utf8JsonWriter json)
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

    /// <summary>In minutes. The first offset holds from the beginning of time.</summary>
    private void WriteOffsets(Utf8JsonWriter json)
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

    private void WriteSlotLabels(Utf8JsonWriter json)
    {
        json.WriteStartObject("slotLabels");
        foreach (var (name, label) in page.SlotLabels)
            json.WriteString(name, label);
        json.WriteEndObject();
    }
}
