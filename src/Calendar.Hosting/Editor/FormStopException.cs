namespace Calendaring.Hosting.Editor;

/// <summary>Leaves a transaction with nothing stored, and carries the form to show again.</summary>
internal sealed class FormStopException(FormOutcome.Open outcome)
    : Exception("The form was not saved.")
{
    public FormOutcome.Open Outcome => outcome;

    /// <summary>Awaits a post, and takes a stop as its outcome.</summary>
    public static async Task<FormOutcome> CatchAsync(Task<FormOutcome.Done> post)
    {
        try
        {
            return await post;
        }
        catch (FormStopException stop)
        {
            return stop.Outcome;
        }
    }
}
