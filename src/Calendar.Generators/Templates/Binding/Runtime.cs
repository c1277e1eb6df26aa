using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>Makes calls of the runtime's <c>CompilerServices</c> types.</summary>
internal static class Runtime
{
    /// <summary>Calls a static method, such as "Number.Of".</summary>
    public static BoundExpression Call(
        string method,
        TemplateType result,
        params BoundExpression[] arguments
    ) => new BoundCall(Target: null, TemplateType.Services + method, arguments, result);

    /// <summary>Calls a method of the render's TemplateWriter.</summary>
    public static BoundExpression CallPage(
        string method,
        TemplateType result,
        params BoundExpression[] arguments
    ) => new BoundCall(Bound.Page, method, arguments, result);

    /// <summary>
    /// Calls a method of <c>Operators</c>, as the interpreter does, with both operands boxed.
    /// </summary>
    public static BoundExpression Operator(
        string method,
        TemplateType result,
        BoundExpression left,
        BoundExpression right
    ) => Call("Operators." + method, result, Bound.Page, left.Boxed(), right.Boxed());

    public static BoundExpression IsEmpty(BoundExpression value) =>
        Call("Operators.IsEmpty", TemplateType.Boolean, value.Boxed());

    /// <summary>Joins texts. The result is a plain string unless a part may be markup.</summary>
    public static BoundExpression Concat(params BoundExpression[] parts)
    {
        var texts = parts.Select(part => part.AsMarkup()).ToArray();
        var joined = CallPage("Concat", TemplateType.Markup, texts);
        var mayHoldMarkup = parts.Any(part => part.Type.Shape is Shape.Markup or Shape.Any);
        return mayHoldMarkup ? joined : joined.AsString();
    }

    /// <summary>Gives the mark that <see cref="EndCapture"/> takes.</summary>
    public static BoundExpression BeginCapture() => CallPage("BeginCapture", TemplateType.Integer);

    /// <summary>Takes back what has been written since the mark.</summary>
    public static BoundExpression EndCapture(BoundExpression start) =>
        CallPage("EndCapture", TemplateType.Markup, start);
}
