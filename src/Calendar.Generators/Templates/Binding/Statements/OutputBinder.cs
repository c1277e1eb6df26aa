using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Statements;

/// <summary>
/// Binds what a template writes, and warns of values in places where escaping does not protect.
/// </summary>
internal sealed class OutputBinder(
    TemplateMethod method,
    Cursor cursor,
    ValueChecks checks,
    Reporter report
)
{
    private const string Raw = TemplateType.Services + "CalendarFunctions.Raw";
    private const string Round = TemplateType.Services + "RoundingFunctions.Round";
    private const string ToJson = TemplateType.Services + "ObjectFunctions.ToJson";
    private const string SafeColor = TemplateType.Services + "CalendarFunctions.SafeColor";

    /// <summary>Adds the template's own text. Texts with nothing between them become one.</summary>
    public void BindText(ScriptRawStatement raw)
    {
        if (raw.Text.Length == 0)
            return;

        var text = raw.Text.ToString();
        cursor.Html = cursor.Html.After(text);

        var statements = cursor.Block.Statements;
        if (statements is [.., BoundText earlier])
        {
            statements[^1] = new BoundText(earlier.Text + text);
            return;
        }

        cursor.Mark(raw, canFail: false);
        cursor.Add(new BoundText(text));
    }

    public void Print(ScriptExpression source, BoundExpression value)
    {
        if (!checks.CheckPrintable(source, value))
            return;

        WarnIfUnprotected(source, value);
        if (value.Type.Shape != Shape.Null)
            cursor.Html = cursor.Html.AfterValue;
        cursor.Evaluate(WriteInOneStep(value) ?? Write(value));
    }

    /// <summary>A call that works a value out as it prints it; null if there is none.</summary>
    private static BoundExpression? WriteInOneStep(BoundExpression value) =>
        value switch
        {
            BoundCall { Method: Round } round => Write("WriteRounded", [.. round.Arguments]),
            BoundMember { Name: "Id", IsConditional: false } id when IsEvent(id.Target.Type) =>
                Write("WriteId", id.Target),
            _ => null,
        };

    /// <summary>The call that prints a value, without boxing it where its type allows.</summary>
    private static BoundExpression Write(BoundExpression value) =>
        value.Type switch
        {
            { Shape: Shape.Null or Shape.Unknown } => value,
            { Shape: Shape.String or Shape.Markup or Shape.Boolean } => Write("Write", value),
            { Shape: Shape.Integer, CanBeNull: false } => Write("Write", value),
            { IsNumeric: true } => Write("Write", value.AsNumber()),
            { IsTime: true } => Write("Write", value.AsEventTime()),
            { Shape: Shape.Enum } => WriteFormatted(value),
            { Symbol: { Name: "Guid", IsValueType: true } } => WriteFormatted(value),
            _ => Write("WriteObject", value.Boxed()),
        };

    private static BoundExpression WriteFormatted(BoundExpression value) =>
        Write($"WriteFormatted<{value.Type.Symbol!.Code()}>", value);

    private static BoundExpression Write(string overload, params BoundExpression[] arguments) =>
        Runtime.CallPage(overload, TemplateType.Null, arguments);

    private void WarnIfUnprotected(ScriptExpression source, BoundExpression value)
    {
        if (TemplatePaths.IsPlainText(method.Path))
            return;

        var isJson = value is BoundCall { Method: ToJson };
        var possibleDanger = isJson ? cursor.Html.DangerToJson : cursor.Html.Danger;
        if (possibleDanger is not { } danger || IsHarmless(value))
            return;

        var text = ScriptSyntax.TextOf(source);
        report.Add(Rules.Unprotected, source, text, danger.Place, danger.Mend);
    }

    /// <summary>
    /// Whether the value holds no text from data, or its author has vouched for it.
    /// </summary>
    private static bool IsHarmless(BoundExpression value) =>
        value switch
        {
            BoundConstant => true,
            _ when HoldsNoText(value.Type) => true,
            BoundConditional choice => IsHarmless(choice.Then) && IsHarmless(choice.Else),
            BoundCast cast => IsHarmless(cast.Operand),
            BoundCall call => call.Method is Raw or SafeColor,
            BoundMember { Name: "Color" or "TextColor" } color => IsOurModel(color.Target.Type),
            _ => false,
        };

    private static bool HoldsNoText(TemplateType type) =>
        type.IsNumeric
        || type.IsTime
        || type.Shape is Shape.Boolean or Shape.Enum or Shape.Null or Shape.Unknown;

    private static bool IsEvent(TemplateType type) =>
        IsOurModel(type) && type.Symbol!.Name == "Occurrence";

    private static bool IsOurModel(TemplateType type) =>
        type.Symbol is { } symbol && TypeSystem.IsFromRuntime(symbol);
}
