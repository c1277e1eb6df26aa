using System.Runtime.CompilerServices;
using Calendaring.Bridges.Hosting;

namespace Calendaring.Hosting.Pages;

/// <summary>The version and the length of each record that can be edited on a page.</summary>
internal sealed class RecordMaps : IEditableRecords
{
    /// <summary>A kept calendar may have far more records than a page shows.</summary>
    private const int MaxExpectedRecords = 2_048;

    // What a member takes with an id of five digits.
    private const int BytesPerVersion = 21;
    private const int BytesPerLength = 12;

    public RecordMaps(int loadedRecords)
    {
        var expected = Math.Min(loadedRecords, MaxExpectedRecords);
        Versions = new RecordMap(expected * BytesPerVersion);
        Lengths = new RecordMap(expected * BytesPerLength);
    }

    public RecordMap Versions { get; }

    public RecordMap Lengths { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in EditableRecord record)
    {
        Versions.Add(record.Id, record.Version);
        Lengths.Add(record.Id, record.Length);
    }

    public void AddOtherLength(string key, long? length) => Lengths.Add(new RecordId(key), length);
}
