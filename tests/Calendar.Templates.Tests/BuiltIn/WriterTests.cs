namespace Calendaring.Tests;

public class WriterTests
{
    [Fact]
    public void The_writer_forms_allocate_nothing_for_each_event() =>
        Assert.InRange(Allocated(2_000) - Allocated(200), -1_000, 1_000);

    private static long Allocated(int events)
    {
        var view = Enumerable
            .Range(0, events)
            .Select(i => new Load(
                i,
                "a<b",
                June(1 + i % 30).At(new(8, 0)),
                June(1 + i % 30).At(new(9, 0)),
                (Grape)(i % 2),
                1
            ))
            .ToCalendar()
            .Month(2026, 6);
        view.WriteHtml(TextWriter.Null);
        var before = GC.GetAllocatedBytesForCurrentThread();
        view.WriteHtml(TextWriter.Null);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
