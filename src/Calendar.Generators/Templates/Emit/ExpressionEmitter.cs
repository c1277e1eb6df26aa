using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Microsoft.CodeAnalysis.CSharp;
using static Calendaring.Generators.Templates.Emit.Fragment;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>
/// Writes a bound expression as C#, with only the parentheses and casts it needs.
/// </summary>
/// <param name="page">The name of the render's TemplateWriter.</param>
/// <param name="imports">Shortens the names of types.</param>
/// <param name="language">The project's version of C#.</param>
internal sealed class ExpressionEmitter(string page, Imports imports, LanguageVersion language)
{
    /// <summary>Writes an expression whose own C# type matters.</summary>
    public Fragment Emit(BoundExpression expression) => Write(expression).Code;

    /// <summary>
    /// Writes an expression where C# knows the type that it wants, and so converts by itself.
    /// </summary>
    public Fragment EmitConverted(BoundExpression expression) =>
        expression switch
        {
            BoundCast { IsImplicit: true } cast => EmitConverted(cast.Operand),
            BoundConstant { Value: null } => "null",
            BoundList list => ObjectArray(list),
            _ => Emit(expression),
        };

    private static Written Primary(params Fragment[] parts) =>
        new(Group(parts), Precedence.Primary);

    private static Precedence PrecedenceOf(string op) =>
        op switch
        {
            "??" => Precedence.Coalescing,
            "||" => Precedence.Or,
            "&&" => Precedence.And,
            "+" or "-" => Precedence.Additive,
            "*" or "/" or "%" => Precedence.Multiplicative,
            _ => Precedence.Comparison,
        };

    private static Written Constant(object? value)
    {
        if (value is null)
            return new Written("(object)null", Precedence.Unary);

        // After a cast, a minus sign would be read as a subtraction.
        var literal = Literals.Of(value);
        return new Written(literal, literal[0] == '-' ? Precedence.Additive : Precedence.Primary);
    }

    private Written Write(BoundExpression expression) =>
        expression switch
        {
            BoundConstant constant => Constant(constant.Value),
            BoundDefault value => Primary($"default({TypeOf(value)})"),
            BoundEnumMember member => EnumMember(member),
            BoundName name => Primary(name.Code),
            BoundPage => Primary(page),
            BoundMember member => Member(member),
            BoundIndex index => Primary(Target(index.Target), "[", Emit(index.Index), "]"),
            BoundNullCheck check => NullCheck(check),
            BoundNotNull known => NotNull(known.Operand),
            BoundIsNull test => IsNull(test.Operand, isNegated: false),
            BoundNot not => Not(not.Operand),
            BoundFault fault => Fault(fault),
            BoundCall call => Invocation(call),
            BoundNew creation => Creation(creation),
            BoundNamedArgument argument => NamedArgument(argument),
            BoundRefArgument argument => Primary("ref ", Emit(argument.Value)),
            BoundOperator binary => Operator(binary),
            BoundConditional choice => Conditional(choice),
            BoundLet let => Let(let),
            BoundCast cast => Cast(cast.TypeCode, Write(cast.Operand)),
            BoundList list => Cast(list.Type.Code, Primary(ObjectArray(list))),
            BoundObject literal => Dictionary(literal),
            BoundLambda lambda => Lambda(lambda),
            _ => Primary("default"),
        };

    private string TypeOf(BoundExpression value) => imports.Shorten(value.Type.Code);

    /// <summary>What stands before a dot or an index.</summary>
    private Fragment Target(BoundExpression target) => Write(target).AtLeast(Precedence.Primary);

    private Written EnumMember(BoundEnumMember member) =>
        Primary($"{imports.Shorten(member.Enum.Code())}.{CodeWriter.Identifier(member.Name)}");

    private Written Member(BoundMember member)
    {
        var name = CodeWriter.Identifier(member.Name);
        if (!member.IsConditional)
            return Primary(Target(member.Target), "." + name);

        var target = Write(member.Target).AtLeast(Precedence.ConditionalAccess);
        return new Written(Group(target, "?." + name), Precedence.ConditionalAccess);
    }

    private Written NullCheck(BoundNullCheck check)
    {
        var operand = check.Operand;
        return operand.Type.Shape switch
        {
            // A Number has no members, and its operators pass null on.
            Shape.Number => Write(operand),
            Shape.Markup => Cast(
                check.Type.Code,
                OrThrow(Primary(Target(operand), ".Text"), check)
            ),
            _ => OrThrow(Write(operand), check),
        };
    }

    private Written OrThrow(Written value, BoundNullCheck check)
    {
        var fault = $"?? throw {page}.NullFault({CodeWriter.Literal(check.Text)})";
        var code = Group(value.AtLeast(Precedence.Unary), Indented(Space, fault));
        return new Written(code, Precedence.Coalescing);
    }

    private Written NotNull(BoundExpression value)
    {
        var isNullable = value.Type.Code is [.., '?'];
        return isNullable ? Primary(Target(value), ".Value") : Write(value);
    }

    private Written IsNull(BoundExpression value, bool isNegated)
    {
        var pattern = isNegated ? "not null" : "null";
        switch (value.Type)
        {
            case { Shape: Shape.Number }:
                var hasValue = Primary(Target(value), ".HasValue");
                return isNegated ? hasValue : hasValue.Negated();

            case { Shape: Shape.Markup }:
                return Primary(Target(value), ".Text").Is(pattern);

            // A struct cannot be tested for null, but has to be evaluated all the same.
            case { CanBeNull: false, Shape: not Shape.Null }:
                var always = Write(value).Is("var _");
                return isNegated ? always : always.Negated();

            default:
                return Write(value).Is(pattern);
        }
    }

    /// <summary>An order cannot be turned round, since null is neither less nor greater.</summary>
    private Written Not(BoundExpression condition) =>
        condition switch
        {
            BoundIsNull test => IsNull(test.Operand, isNegated: true),
            BoundNot twice => Write(twice.Operand),
            BoundOperator { Operator: "==" } test => Operator(test with { Operator = "!=" }),
            _ => Write(condition).Negated(),
        };

    private Written Fault(BoundFault fault) =>
        Primary(List($"{page}.Fail<{TypeOf(fault)}>(", [CodeWriter.Literal(fault.Message)], ")"));

    private Written Invocation(BoundCall call)
    {
        var method = imports.Shorten(call.Method);
        var arguments = call.Arguments.Select(EmitConverted);

        var invocation = call is { Target: BoundPage, Method: "Concat" }
            ? Concat(arguments)
            : List(method + "(", arguments, ")");
        return call.Target is null
            ? Primary(invocation)
            : Primary(Target(call.Target), ".", invocation);
    }

    /// <summary>It takes a span, which C# 12 can make without allocating.</summary>
    private Fragment Concat(IEnumerable<Fragment> parts) =>
        language >= LanguageVersion.CSharp12
            ? List("Concat([", parts, "])")
            : List($"Concat(new {imports.Shorten(TemplateType.Markup.Code)}[] {{", parts, "})");

    private Written Creation(BoundNew creation)
    {
        var type = imports.Shorten(creation.TypeCode);
        return Primary(List($"new {type}(", creation.Arguments.Select(EmitConverted), ")"));
    }

    private Written NamedArgument(BoundNamedArgument argument) =>
        Primary($"{CodeWriter.Identifier(argument.Name)}: ", EmitConverted(argument.Value));

    private Written Operator(BoundOperator binary)
    {
        var op = binary.Operator;
        var precedence = PrecedenceOf(op);
        var tighter = precedence + 1;
        var (leftNeeds, rightNeeds) = precedence switch
        {
            Precedence.Coalescing => (Precedence.Unary, Precedence.Coalescing),
            Precedence.Comparison => (tighter, tighter),
            _ => (precedence, tighter),
        };

        var left = Write(binary.Left).AtLeast(leftNeeds);
        var right = Write(binary.Right).AtLeast(rightNeeds);
        return new Written(Group(left, Indented(Space, op + " ", right)), precedence);
    }

    private Written Conditional(BoundConditional choice)
    {
        var condition = Write(choice.Condition).AtLeast(Precedence.Or);
        var then = Write(choice.Then).AtLeast(Precedence.Switch);
        var otherwise = Write(choice.Else).AtLeast(Precedence.Switch);
        var branches = Indented(Space, "? ", then, Space, ": ", otherwise);
        return new Written(Group(condition, branches), Precedence.Conditional);
    }

    /// <summary>A switch is how a C# expression declares a variable.</summary>
    private Written Let(BoundLet let)
    {
        var value = Write(let.Value).AtLeast(Precedence.Unary);
        var arm = Group($"var {let.Name} => ", Emit(let.Body));
        return new Written(Group(value, List(" switch {", [arm], "}")), Precedence.Switch);
    }

    private Written Cast(string typeCode, Written operand)
    {
        var code = Group($"({imports.Shorten(typeCode)})", operand.AtLeast(Precedence.Unary));
        return new Written(code, Precedence.Unary);
    }

    private Fragment ObjectArray(BoundList list) =>
        List("new object[] {", list.Items.Select(EmitConverted), "}");

    private Written Dictionary(BoundObject literal) =>
        Primary(List($"new {TypeOf(literal)} {{", literal.Entries.Select(Entry), "}"));

    private Fragment Entry(BoundEntry entry) =>
        Group($"[{CodeWriter.Literal(entry.Name)}] = ", EmitConverted(entry.Value));

    private Written Lambda(BoundLambda lambda) =>
        new(Group($"{lambda.Parameter} => ", EmitConverted(lambda.Body)), Precedence.Conditional);

    /// <summary>An expression in C#, and how tightly it holds together.</summary>
    private readonly record struct Written(Fragment Code, Precedence Precedence)
    {
        /// <summary>The code, in parentheses if it is looser than that.</summary>
        public Fragment AtLeast(Precedence needed) =>
            Precedence >= needed ? Code : Group("(", Code, ")");

        public Written Negated() => new(Group("!", AtLeast(Precedence.Unary)), Precedence.Unary);

        public Written Is(string pattern) =>
            new(Group(AtLeast(Precedence.Unary), " is " + pattern), Precedence.Comparison);
    }
}
