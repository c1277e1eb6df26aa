namespace Calendaring.Bridges.Hosting;

/// <summary>Takes down what a page says of each record that can be edited.</summary>
internal interface IEditableRecords
{
    /// <summary>Is called once for each record, even if it is a series.</summary>
    void Add(in EditableRecord record);

    /// <summary>Is called for each occurrence whose length differs from its record's.</summary>
    /// <param name="key">The id, "@" and the start.</param>
    /// <param name="length">As <see cref="EditableRecord.Length"/>.</param>
    void AddOtherLength(string key, long? length);
}
