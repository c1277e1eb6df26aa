using System.Linq.Expressions;

namespace Calendaring.Events.Access;

/// <summary>Puts expression trees together in a way that query providers can translate.</summary>
internal static class Lambdas
{
    /// <summary>
    /// The body of a lambda, with an argument in the place of its only parameter.
    /// </summary>
    public static Expression AppliedTo(this LambdaExpression lambda, Expression argument) =>
        new Substitution(lambda.Parameters[0], argument).Visit(lambda.Body);

    private sealed class Substitution(ParameterExpression parameter, Expression argument)
        : ExpressionVisitor
    {
        protected override Expression VisitParameter(ParameterExpression node) =>
            node == parameter ? argument : node;
    }
}
