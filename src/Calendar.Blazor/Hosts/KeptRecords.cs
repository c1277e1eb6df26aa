using Calendaring.Time;

namespace Calendaring.Blazor.Hosts;

/// <summary>What a source last gave for a page, so that a parent's render need not call it.</summary>
internal sealed class KeptRecords<T>
{
    private (DayRange Days, T[] Records)? last;

    /// <summary>A load that began before the records were forgotten is not kept.</summary>
    private int generation;

    public void Forget()
    {
        last = null;
        generation++;
    }

    public async Task<IEnumerable<T>> GetOrLoadAsync(DayRange days, Func<Task<IEnumerable<T>>> load)
    {
        if (last is var (keptDays, keptRecords) && keptDays == days)
            return keptRecords;

        var began = generation;
        T[] records = [.. await load()];
        if (began == generation)
            last = (days, records);
        return records;
    }
}
