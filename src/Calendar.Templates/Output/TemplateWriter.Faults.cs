using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using Calendaring.Templates;

namespace Calendaring.CompilerServices;

public sealed partial class TemplateWriter
{
    private readonly TemplateLimits limits;
    private readonly long started = Stopwatch.GetTimestamp();
    private string file;
    private int line = 1;
    private int column = 1;
    private int depth;
    private long steps;
    private bool isFlushing;

    /// <summary>The statement that is running. Faults are reported there.</summary>
    internal TemplatePosition Position
    {
        get => new(file, line, column);
        set => (file, line, column) = value;
    }

    /// <summary>Notes the start of a statement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At(int line, int column) => (this.line, this.column) = (line, column);

    /// <summary>
    /// Goes into an include or a function of the given file, and returns what <see cref="Leave"/>
    /// needs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (string File, int Line, int Column) Enter(string template)
    {
        if (++depth > limits.MaxDepth)
            throw Passed(
                "Includes and functions nest deeper than",
                limits.MaxDepth,
                "levels",
                nameof(TemplateLimits.MaxDepth)
            );
        var caller = (file, line, column);
        file = template;
        return caller;
    }

    /// <summary>Comes back to the calling statement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave((string File, int Line, int Column) caller) =>
        ((file, line, column), depth) = (caller, depth - 1);

    /// <summary>Comes back to the calling statement with a result.</summary>
    public TResult Leave<TResult>((string File, int Line, int Column) caller, TResult result)
    {
        Leave(caller);
        return result;
    }

    /// <summary>Counts one pass of a loop.</summary>
    public void Step()
    {
        if (++steps > limits.MaxLoopSteps)
            throw TooManySteps();
        if (steps % 1024 == 0)
            CheckTime();
    }

    /// <summary>Throws an error at the running statement, where a value was expected.</summary>
    public TResult Fail<TResult>(string cause) => throw Fault(cause);

    /// <summary>The error for a member or an item of null.</summary>
    public CalendarTemplateException NullFault(string target) =>
        Fault($"'{target}' is null, so nothing can be read from it. Test it first, or use '?.'.");

    /// <summary>
    /// Whether an exception is the template's to report. Those of the destination, of the data and
    /// of cancellation pass as they are.
    /// </summary>
    public bool Owns(Exception fault) =>
        !isFlushing
        && fault
            is not (
                CalendarTemplateException
                or CalendarDataException
                or OperationCanceledException
            );

    /// <summary>An exception as an error at the running statement.</summary>
    public CalendarTemplateException Fault(Exception cause) =>
        new(
            Position,
            cause switch
            {
                OutOfMemoryException => "The template needs more memory than the process has.",
                InsufficientExecutionStackException => "The template nests too deeply.",
                _ => cause.Message,
            },
            cause
        );

    internal CalendarTemplateException Fault(string cause) => new(Position, cause);

    internal void CheckTime()
    {
        if (limits.Timeout > TimeSpan.Zero && Stopwatch.GetElapsedTime(started) > limits.Timeout)
            throw Passed(
                "The template ran for more than",
                (long)limits.Timeout.TotalMilliseconds,
                "ms",
                nameof(TemplateLimits.Timeout)
            );
    }

    internal void CheckText(long characters)
    {
        if (characters > limits.MaxOutputLength)
            throw Passed(
                "A text could grow longer than",
                limits.MaxOutputLength,
                "characters",
                nameof(TemplateLimits.MaxOutputLength)
            );
        if (characters > ChunkLength)
            CheckTime();
    }

    /// <summary>Lets a text through to a function that can make it so many times as long.</summary>
    internal string? CheckGrowth(string? text, int times)
    {
        CheckText((long)(text?.Length ?? 0) * times);
        return text;
    }

    internal void CheckList(long items)
    {
        if (items > limits.MaxListLength)
            throw Passed(
                "A list has more than",
                limits.MaxListLength,
                "items",
                nameof(TemplateLimits.MaxListLength)
            );
    }

    internal void CheckSteps(decimal items)
    {
        if (items > limits.MaxLoopSteps)
            throw TooManySteps();
    }

    private CalendarTemplateException TooManySteps() =>
        Passed(
            "The template takes more than",
            limits.MaxLoopSteps,
            "loop steps",
            nameof(TemplateLimits.MaxLoopSteps)
        );

    private CalendarTemplateException Passed(
        string what,
        long limit,
        string unit,
        string setting
    ) =>
        Fault(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{what} {limit:N0} {unit}, the limit set by TemplateLimits.{setting}."
            )
        );
}
