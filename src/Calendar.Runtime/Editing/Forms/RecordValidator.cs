using System.ComponentModel.DataAnnotations;
using Calendaring.Settings;

namespace Calendaring.Editing.Forms;

/// <summary>
/// Checks a record's data annotations, in the order that the framework's validator has.
/// </summary>
internal sealed class RecordValidator(RecordForm form, CalendarSettings settings)
{
    /// <summary>These give their default message as if someone had set it.</summary>
    private static readonly string?[] DefaultMessages =
    [
        new EmailAddressAttribute().ErrorMessage,
        new PhoneAttribute().ErrorMessage,
        new UrlAttribute().ErrorMessage,
    ];

    /// <summary>
    /// What is wrong, and with which member; with none if it is the whole record.
    /// </summary>
    public List<(RecordField? Member, string Message)> Check(object item)
    {
        List<(RecordField?, string)> faults = [];
        foreach (var member in form.Fields)
        {
            if (FaultOf(member, item) is { } message)
                faults.Add((member, message));
        }
        if (faults.Count > 0)
            return faults;

        var context = new ValidationContext(item, item.GetType().Name, null, null);
        var results = form
            .Rules.Select(rule => rule.GetValidationResult(item, context))
            .Concat((item as IValidatableObject)?.Validate(context) ?? []);
        foreach (var result in results.OfType<ValidationResult>())
        {
            var member = form.Fields.FirstOrDefault(named =>
                result.MemberNames.Contains(named.Name)
            );
            faults.Add((member, result.ErrorMessage ?? settings.Text.FieldInvalid));
        }
        return faults;
    }

    /// <summary>A range of whole numbers makes its value an int, and throws if it is too large.</summary>
    private static ValidationResult? ResultOf(
        ValidationAttribute rule,
        object? value,
        ValidationContext context
    )
    {
        try
        {
            return rule.GetValidationResult(value, context);
        }
        catch (OverflowException) when (rule is RangeAttribute)
        {
            return new ValidationResult(rule.FormatErrorMessage(context.DisplayName));
        }
    }

    private string? FaultOf(RecordField member, object item)
    {
        var context = new ValidationContext(item, FieldLabels.Of(member), null, null)
        {
            MemberName = member.Name,
        };
        foreach (var rule in member.Rules.OrderBy(rule => rule is not RequiredAttribute))
        {
            if (ResultOf(rule, member.Read(item), context) is { } result)
                return OwnWordsFor(rule) ?? result.ErrorMessage ?? settings.Text.FieldInvalid;
        }
        return null;
    }

    /// <summary>
    /// The framework's messages are English only. Null for a message of the user's.
    /// </summary>
    private string? OwnWordsFor(ValidationAttribute rule)
    {
        var hasOwnMessage =
            rule.ErrorMessageResourceName is not null
            || (rule.ErrorMessage is { } message && !DefaultMessages.Contains(message));
        if (hasOwnMessage || rule.GetType().Assembly != typeof(ValidationAttribute).Assembly)
            return null;

        var text = settings.Text;
        return rule switch
        {
            RequiredAttribute => text.FieldRequired,
            RangeAttribute { MinimumIsExclusive: false, MaximumIsExclusive: false } range =>
                CalendarText.Fill(text.FieldRange, Show(range.Minimum), Show(range.Maximum)),
            StringLengthAttribute { MinimumLength: 0 } length => CalendarText.Fill(
                text.FieldTooLong,
                length.MaximumLength
            ),
            MaxLengthAttribute length => CalendarText.Fill(text.FieldTooLong, length.Length),
            CustomValidationAttribute => null,
            DataTypeAttribute => text.FieldInvalid,
            _ => settings.Formats.Text == CalendarText.English ? null : text.FieldInvalid,
        };
    }

    private string Show(object bound) => Convert.ToString(bound, settings.Formats.Culture) ?? "";
}
