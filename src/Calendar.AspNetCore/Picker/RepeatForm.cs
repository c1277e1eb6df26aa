using Calendaring.AspNetCore.Requests;
using Calendaring.Hosting.Picker;
using Calendaring.Hosting.Requests;

namespace Calendaring;

/// <summary>
/// A repeat picker's posted fields, from its own form or from yours. A minimal API binds it as a
/// parameter; elsewhere, call <see cref="BindAsync"/>.
/// </summary>
public sealed class RepeatForm
{
    private readonly PostedRepeat posted;

    private RepeatForm(PostedRepeat posted) => this.posted = posted;

    /// <summary>The choice, with the fields, the toggled day or the reset applied.</summary>
    public RepeatChoice Choice => posted.Choice;

    /// <summary>A date in the month to show next.</summary>
    public LocalDate Month => posted.Month;

    /// <summary>Whether the picker's own Save was pressed, and the form has no error.</summary>
    public bool IsSave => posted.IsSave;

    /// <summary>Why the start and end were not taken; null if they were.</summary>
    public string? Error => posted.Error;

    /// <summary>Reads the request's form. It does not check an antiforgery token.</summary>
    /// <exception cref="BadHttpRequestException">
    /// A field is missing or malformed. The message names it.
    /// </exception>
    public static async ValueTask<RepeatForm> BindAsync(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        try
        {
            var form = await RequestParameters.FormOfAsync(context, PostedRepeat.MaxBytes);
            return new RepeatForm(PostedRepeat.Read(form));
        }
        catch (BadParameterException fault)
        {
            // The framework answers this with a 400.
            throw new BadHttpRequestException(fault.Message, fault);
        }
    }
}
