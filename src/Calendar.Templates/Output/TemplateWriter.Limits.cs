using System.Diagnostics;
using Calendaring.Templates.Output;

namespace Calendaring.CompilerServices;

// The limits of a render. Whatever builds a text or a list asks here first, so that a runaway
// template is stopped before it takes the memory.
public sealed partial class TemplateWriter
{
    /// <summary>Reading the clock costs more than most passes of a loop.</summary>
    private const int StepsPerTimeCheck = 1024;

    /// <summary>Work on a text longer than this is worth a look at the clock.</summary>
    private const int LongText = 8192;

    private readonly TemplateLimits limits;
    private readonly long startedAt = Stopwatch.GetTimestamp();
    private long steps;

    /// <summary>Counts one pass of a loop.</summary>
    public void Step()
    {
        steps++;
        if (steps > limits.MaxLoopSteps)
            throw TooManySteps();
        if (steps % StepsPerTimeCheck == 0)
            CheckTime();
    }

    /// <summary>Refuses what no render could loop over. It counts no steps.</summary>
    internal void CheckSteps(decimal items)
    {
        if (items > limits.MaxLoopSteps)
            throw TooManySteps();
    }

    internal void CheckTime()
    {
        var hasTimeout = limits.Timeout > TimeSpan.Zero;
        if (hasTimeout && Stopwatch.GetElapsedTime(startedAt) > limits.Timeout)
            throw Fault(LimitMessages.Time(limits));
    }

    /// <summary>Asks leave to make a text of this length.</summary>
    internal void CheckText(long characters)
    {
        if (characters > limits.MaxOutputLength)
            throw Fault(LimitMessages.TextLength(limits));
        if (characters > LongText)
            CheckTime();
    }

    /// <summary>Asks leave for a function that can make a text so many times as long.</summary>
    internal void CheckGrowth(string? text, int times) =>
        CheckText((long)(text?.Length ?? 0) * times);

    /// <summary>Asks leave to make a list of this length.</summary>
    internal void CheckList(long items)
    {
        if (items > limits.MaxListLength)
            throw Fault(LimitMessages.ListLength(limits));
    }

    private void CheckOutput(int coming)
    {
        if (lengthBeforeBuffer + length + coming > limits.MaxOutputLength)
            throw Fault(LimitMessages.OutputLength(limits));
    }

    // These two keep the methods that generated code calls small.
    private CalendarTemplateException TooManySteps() => Fault(LimitMessages.LoopSteps(limits));

    private CalendarTemplateException TooDeep() => Fault(LimitMessages.Depth(limits));
}
