using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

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
    Range,

    /// <summary>An IEnumerable of boxed items.</summary>
    List,

    /// <summary>An object literal: a dictionary of boxed values.</summary>
    Object,

    /// <summary>A boxed value whose type shows only at run time.</summary>
    Any,
}

/// <summary>What the compiler knows about a value.</summary>
/// <param name="Shape">How it is held.</param>
/// <param name="CanBeNull">False only where that is certain.</param>
/// <param name="Symbol">The C# type without Nullable, for the shapes that have one.</param>
internal sealed record TemplateType(Shape Shape, bool CanBeNull = false, ITypeSymbol? Symbol = null)
{
    public const string Services = "global::Calendaring.CompilerServices.";

    public static readonly TemplateType Unknown = new(Shape.Unknown);
    public static readonly TemplateType Null = new(Shape.Null, true);
    public static readonly TemplateType Boolean = new(Shape.Boolean);
    public static readonly TemplateType Integer = new(Shape.Integer);
    public static readonly TemplateType Number = new(Shape.Number, true);
    public static readonly TemplateType String = new(Shape.String);
    public static readonly TemplateType Markup = new(Shape.Markup);
    public static readonly TemplateType Range = new(Shape.Range) { Element = Integer };
    public static readonly TemplateType Any = new(Shape.Any, true);

    /// <summary>A list's items, or all of an object's values.</summary>
    public TemplateType? Element { get; init; }

    public EquatableArray<(string Name, TemplateType Type)> Members { get; init; }

    /// <summary>For an event's status, type or slot, the enum that its names come from.</summary>
    public ITypeSymbol? NamesOf { get; init; }

    public bool IsNumeric => Shape is Shape.Integer or Shape.Fraction or Shape.Number;

    public bool IsText => Shape is Shape.String or Shape.Markup;

    public bool IsList =>
        Shape is Shape.List or Shape.Range || (Shape == Shape.Host && Element is not null);

    /// <summary>Whether only the run can tell if it fits.</summary>
    public bool IsOpen => Shape is Shape.Unknown or Shape.Null or Shape.Any;

    public bool IsTime =>
        Shape == Shape.Host
        && ValueKinds.Of(Symbol!) is var kind
        && (kind.IsDate() || kind.IsTimestamp() || Symbol.IsOurs("EventTime"));

    /// <summary>The key and value of a dictionary of the program's.</summary>
    public (ITypeSymbol Key, ITypeSymbol Value)? Entries =>
        Shape == Shape.Host
        && Element?.Symbol
            is INamedTypeSymbol { Name: "KeyValuePair", TypeArguments: [var key, var value] }
        && Symbol!
            .AllInterfaces.Append(Symbol)
            .Any(type => type.Name is "IDictionary" or "IReadOnlyDictionary")
            ? (key, value)
            : null;

    public string Code =>
        Shape switch
        {
            Shape.Boolean => CanBeNull ? "bool?" : "bool",
            Shape.Integer when Symbol is null => CanBeNull ? "long?" : "long",
            Shape.Integer or Shape.Fraction or Shape.Enum or Shape.Host => Symbol!.Code()
                + (CanBeNull && Symbol!.IsValueType ? "?" : ""),
            Shape.Number => Services + "Number",
            Shape.String => "string",
            Shape.Markup => Services + "Markup",
            Shape.Range => Services + "NumberRange",
            Shape.List => "global::System.Collections.IEnumerable",
            Shape.Object => "global::System.Collections.Generic.Dictionary<string, object>",
            _ => "object",
        };

    /// <summary>As a message names it.</summary>
    public string Description =>
        Shape switch
        {
            Shape.Null => "null",
            Shape.Boolean => "true or false",
            _ when IsNumeric => "a number",
            _ when IsText => "text",
            Shape.Object => "an object",
            _ when IsList && Entries is null => "a list",
            Shape.Any or Shape.Unknown => "a value whose type is not known at build time",
            _ => TemplateHints.WithArticle(Symbol!.Display()),
        };

    /// <summary>
    /// The type after a trip through <c>object</c>, where one kind of number is as good as another.
    /// </summary>
    public TemplateType Unboxed =>
        IsNumeric ? Number
        : Shape == Shape.Range ? ListOf(Integer)
        : this;

    /// <summary>The type that also holds null.</summary>
    public TemplateType OrNull =>
        this switch
        {
            { Shape: Shape.Unknown } or { CanBeNull: true } => this,
            { Shape: Shape.Range } => ListOf(Integer) with { CanBeNull = true },
            { Symbol: ITypeParameterSymbol { IsReferenceType: false, IsValueType: false } } => Any,
            _ => this with { CanBeNull = true },
        };

    public static TemplateType ListOf(TemplateType element) =>
        new(Shape.List) { Element = element.Unboxed };

    public bool Equals(TemplateType? other) =>
        other is not null
        && (Shape, CanBeNull) == (other.Shape, other.CanBeNull)
        && SymbolEqualityComparer.Default.Equals(Symbol, other.Symbol)
        && Equals(Element, other.Element)
        && Members.Equals(other.Members);

    public override int GetHashCode() => (int)Shape;
}
