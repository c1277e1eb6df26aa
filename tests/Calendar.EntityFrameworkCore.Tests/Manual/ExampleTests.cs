namespace Calendaring.Tests.Manual;

public sealed class ExampleTests
{
    [Fact]
    public async Task A_hook_refuses_in_its_own_words()
    {
        await using var site = new Site<Clinic>(Engine.Sqlite);
        await site.Seed(Clinic.VisitAt("06-09 10:00", change: visit => visit.Invoices.Add(new())));
        var desk = await site.Start(Examples.WithRule());

        var answer = await desk.Send(await desk.Drag(1, day: 9, minutes: 60));

        Assert.Contains("This visit has been invoiced.", answer.Text);
        Assert.Equal(10, Assert.Single(site.Stored<Visit>()).Start.Hour);
        await desk.Save((await desk.New("06-09 14:00")).With("item.Patient", "Silva"));
    }
}
