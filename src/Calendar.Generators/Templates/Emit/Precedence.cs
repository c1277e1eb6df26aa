namespace Calendaring.Generators.Templates.Emit;

/// <summary>How tightly a piece of C# holds together, loosest first.</summary>
internal enum Precedence
{
    Conditional,

    /// <summary>C# binds it far more tightly, but few readers would know.</summary>
    Switch,
    Coalescing,
    Or,
    And,
    Comparison,
    Additive,
    Multiplicative,
    Unary,

    /// <summary><c>a?.b</c>, which would also skip a member that followed it.</summary>
    ConditionalAccess,
    Primary,
}
