using System.Text;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// All that it takes to undo an edit, so that a host need keep nothing. It can write any rule to a
/// record, so a host must seal it before a browser gets it.
/// </summary>
internal sealed record UndoTicket
{
    /// <summary>The id of the record that was dragged.</summary>
    public required string Id { get; init; }

    /// <summary>Whether the edit made a new record of some of that one's occurrences.</summary>
    public required bool IsSplitOff { get; init; }

    public required string Title { get; init; }

    /// <summary>The day on which the edited occurrence starts now.</summary>
    public required int Day { get; init; }

    /// <summary>The fingerprint of the times that the edit saved.</summary>
    public required string Times { get; init; }

    public required long OldWallStart { get; init; }

    /// <summary>The edit that takes it back, from <see cref="EditBytes"/>.</summary>
    public required byte[] Restoration { get; init; }

    public static UndoTicket FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return new UndoTicket
        {
            Id = reader.ReadString(),
            IsSplitOff = reader.ReadBoolean(),
            Title = reader.ReadString(),
            Day = reader.ReadInt32(),
            Times = reader.ReadString(),
            OldWallStart = reader.ReadInt64(),
            Restoration = reader.ReadBytes(reader.ReadInt32()),
        };
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        writer.Write(Id);
        writer.Write(IsSplitOff);
        writer.Write(Title);
        writer.Write(Day);
        writer.Write(Times);
        writer.Write(OldWallStart);
        writer.Write(Restoration.Length);
        writer.Write(Restoration);
        return bytes.ToArray();
    }
}
