namespace Calendaring.Generators.Templates.Types;

/// <summary>How a value is held in generated code.</summary>
internal enum Shape
{
    /// <summary>
    /// Not known yet, or lost to an error that has been reported. It fits everywhere.
    /// </summary>
    Unknown,
    Null,
    Boolean,

    /// <summary>A C# integer that fits a long.</summary>
    Integer,

    /// <summary>A C# float, double, decimal or ulong.</summary>
    Fraction,

    /// <summary>The runtime's Number, which all arithmetic gives.</summary>
    Number,
    String,

    /// <summary>The runtime's Markup: text that may be escaped already.</summary>
    Markup,
    Enum,

    /// <summary>Any other type of the program's.</summary>
    Host,

    /// <summary>The runtime's NumberRange.</summary>
    Range,

    /// <summary>An IEnumerable of boxed items.</summary>
    List,

    /// <summary>An object literal: a dictionary of boxed values.</summary>
    Object,

    /// <summary>A boxed value whose type shows only at run time.</summary>
    Any,
}
