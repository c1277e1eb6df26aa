using Microsoft.EntityFrameworkCore.Storage;
using static Calendaring.Tests.Clinic;

namespace Calendaring.Tests;

public sealed class RetryTests
{
    [Theory, Engines]
    public async Task A_retrying_strategy_runs_the_whole_change_again(Engine engine)
    {
        await using var site = new Site<Clinic>(engine)
        {
            Options = options =>
                options.ReplaceService<IExecutionStrategyFactory, RetryingFactory>(),
        };
        await site.Seed(VisitAt("06-02 10:00", change: visit => visit.Rule = "FREQ=WEEKLY"));
        var attempts = 0;
        var desk = await site.Start<Visit>(
            new()
            {
                Calendar = CalendarOf,
                Editable = true,
                RefuseConflicts = true,
                BeforeSave = async change =>
                {
                    await change.Db.SaveChangesAsync();
                    if (++attempts == 1)
                        throw new TimeoutException();
                },
            }
        );

        await desk.Save((await desk.Drag(1, day: 9, minutes: 60)).With("scope", "one"));

        var visits = site.Stored<Visit>();
        Assert.Equal((2, 2), (attempts, visits.Count));
        Assert.Equal([Wall("06-09 10:00")], visits.SelectMany(visit => visit.Skipped));
    }

    public sealed class RetryingFactory(ExecutionStrategyDependencies dependencies)
        : IExecutionStrategyFactory
    {
        public IExecutionStrategy Create() => new Retrying(dependencies);
    }

    private sealed class Retrying(ExecutionStrategyDependencies dependencies)
        : ExecutionStrategy(dependencies, maxRetryCount: 1, TimeSpan.Zero)
    {
        protected override bool ShouldRetryOn(Exception exception) => exception is TimeoutException;
    }
}
