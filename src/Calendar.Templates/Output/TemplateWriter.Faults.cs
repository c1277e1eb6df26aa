using System.Runtime.CompilerServices;
using Calendaring.Templates;

namespace Calendaring.CompilerServices;

// Which statement is running, and the faults that are reported there.
public sealed partial class TemplateWriter
{
    private const int UsualDepth = 16;

    /// <summary>The file of each include or function that is running, after the template's own.</summary>
    private string[] files;
    private int line = 1;
    private int column = 1;

    /// <summary>How many includes and functions are running.</summary>
    private int depth;

    /// <summary>The statement that is running. Faults are reported there.</summary>
    internal TemplatePosition Position
    {
        get => new(files[depth], line, column);
        set => (files[depth], line, column) = value;
    }

    /// <summary>Notes the start of a statement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At(int line, int column)
    {
        this.line = line;
        this.column = column;
    }

    /// <summary>
    /// Goes into an include or a function of the given file, and returns what <see cref="Leave"/>
    /// needs: that file, and the place of the call.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (string File, int Line, int Column) Enter(string template)
    {
        var inner = depth + 1;
        if (inner == files.Length)
            GoDeeper();

        files[inner] = template;
        depth = inner;
        return (template, line, column);
    }

    /// <summary>Comes back to the calling statement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave((string File, int Line, int Column) caller)
    {
        // The caller's file is still on the stack.
        (_, line, column) = caller;
        depth--;
    }

    /// <summary>Comes back to the calling statement with a result.</summary>
    public TResult Leave<TResult>((string File, int Line, int Column) caller, TResult result)
    {
        Leave(caller);
        return result;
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
    public bool Owns(Exception fault)
    {
        var passesAsItIs =
            fault
            is CalendarTemplateException
                or CalendarDataException
                or OperationCanceledException;
        return !passesAsItIs && !isFlushing;
    }

    /// <summary>An exception as an error at the running statement.</summary>
    public CalendarTemplateException Fault(Exception cause)
    {
        var explanation = cause switch
        {
            OutOfMemoryException => "The template needs more memory than the process has.",
            InsufficientExecutionStackException => "The template nests too deeply.",
            _ => cause.Message,
        };
        return new CalendarTemplateException(Position, explanation, cause);
    }

    internal CalendarTemplateException Fault(string cause) => new(Position, cause);

    private void GoDeeper()
    {
        if (depth == limits.MaxDepth)
            throw TooDeep();
        Array.Resize(ref files, (int)Math.Min(2L * files.Length, limits.MaxDepth + 1L));
    }
}
