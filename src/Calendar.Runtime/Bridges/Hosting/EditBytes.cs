using Calendaring.Time;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// An edit as bytes. They last only as long as a message on a page, and are never stored.
/// </summary>
internal static class EditBytes
{
    /// <summary>Stands for a list that the edit does not write.</summary>
    private const int NoList = -1;

    public static byte[] Write(EventEdit edit)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(edit.IsAllDay);
        writer.Write(edit.AllDay.HasValue);
        WriteTime(writer, edit.Start);
        WriteTime(writer, edit.End);
        WriteList(writer, edit.ExcludedDates);
        WriteList(writer, edit.AddedDates);

        writer.Write(edit.Duration.HasValue);
        if (edit.Duration is { } duration)
            writer.Write(duration.Ticks);

        writer.Write(edit.Slot is not null);
        if (edit.Slot is not null)
            writer.Write(edit.Slot);

        writer.Write(edit.ChangesRepeat);
        if (edit.ChangesRepeat)
            writer.Write(edit.Repeat?.ToString() ?? "");
        return bytes.ToArray();
    }

    /// <param name="bytes">From <see cref="Write"/>.</param>
    /// <param name="recordZone">Stands in for a zone that has no known id.</param>
    public static EventEdit Read(byte[] bytes, DateTimeZone recordZone)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var isAllDay = reader.ReadBoolean();
        var edit = new EventEdit
        {
            IsAllDay = isAllDay,
            AllDay = reader.ReadBoolean() ? isAllDay : null,
            Start = ReadTime(reader, recordZone),
            End = ReadTime(reader, recordZone),
            ExcludedDates = ReadList(reader, recordZone),
            AddedDates = ReadList(reader, recordZone),
            Duration = reader.ReadBoolean() ? TimeSpan.FromTicks(reader.ReadInt64()) : null,
            Slot = reader.ReadBoolean() ? reader.ReadString() : null,
        };

        if (reader.ReadBoolean())
        {
            var rule = reader.ReadString();
            edit.SetRepeat(rule.Length > 0 ? RepeatRule.Parse(rule) : null);
        }
        return edit;
    }

    private static void WriteTime(BinaryWriter writer, EventTime time)
    {
        writer.Write((byte)time.Form);
        writer.Write(time.Ticks);
        writer.Write(time.OffsetSeconds);
        writer.Write(time.Zone?.Id ?? "");
    }

    private static EventTime ReadTime(BinaryReader reader, DateTimeZone recordZone)
    {
        var form = (TimeForm)reader.ReadByte();
        var ticks = reader.ReadInt64();
        var offsetSeconds = reader.ReadInt32();
        var zoneId = reader.ReadString();
        var zone = zoneId.Length > 0 ? Zones.Find(zoneId) ?? recordZone : null;
        return new EventTime(form, ticks, offsetSeconds, zone);
    }

    private static void WriteList(BinaryWriter writer, IReadOnlyList<EventTime>? times)
    {
        writer.Write(times?.Count ?? NoList);
        foreach (var time in times ?? [])
            WriteTime(writer, time);
    }

    private static EventTime[]? ReadList(BinaryReader reader, DateTimeZone recordZone)
    {
        var count = reader.ReadInt32();
        if (count == NoList)
            return null;

        var times = new EventTime[count];
        for (var index = 0; index < count; index++)
            times[index] = ReadTime(reader, recordZone);
        return times;
    }
}
