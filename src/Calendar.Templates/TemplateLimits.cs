using Calendaring.Shared;

namespace Calendaring;

/// <summary>
/// What stops a loaded template that runs away. Passing a limit throws
/// <see cref="CalendarTemplateException"/>; output is never cut.
/// </summary>
public sealed record TemplateLimits
{
    /// <summary>The limits of a loaded template that was given no others.</summary>
    internal static readonly TemplateLimits Default = new();

    /// <summary>
    /// A compiled template is the program's own code, so only endless loops and recursion are
    /// stopped.
    /// </summary>
    internal static readonly TemplateLimits Compiled = new()
    {
        MaxListLength = int.MaxValue,
        MaxOutputLength = 1_000_000_000,
        Timeout = System.Threading.Timeout.InfiniteTimeSpan,
    };

    /// <summary>
    /// The most loop passes, and items handled by list functions, in one render. The default is
    /// 10,000,000.
    /// </summary>
    public int MaxLoopSteps
    {
        get;
        init => field = Bounds.Option(value);
    } = 10_000_000;

    /// <summary>
    /// The most items in a list that a function takes or that the template builds. A loop may run
    /// over more. The default is 1,000,000.
    /// </summary>
    public int MaxListLength
    {
        get;
        init => field = Bounds.Option(value);
    } = 1_000_000;

    /// <summary>How deep includes and function calls may nest. The default is 100.</summary>
    public int MaxDepth
    {
        get;
        init => field = Bounds.Option(value);
    } = 100;

    /// <summary>
    /// The most characters in the output, and in any one text. The default is 64,000,000.
    /// </summary>
    public int MaxOutputLength
    {
        get;
        init => field = Bounds.Option(value);
    } = 64_000_000;

    /// <summary>
    /// The longest that one render may take; <see cref="Timeout.InfiniteTimeSpan"/> for no limit.
    /// The default is 30 seconds.
    /// </summary>
    public TimeSpan Timeout
    {
        get;
        init
        {
            var isInfinite = value == System.Threading.Timeout.InfiniteTimeSpan;
            if (value <= TimeSpan.Zero && !isInfinite)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(Timeout),
                    value,
                    "Timeout must be positive or infinite."
                );
            }
            field = value;
        }
    } = TimeSpan.FromSeconds(30);
}
