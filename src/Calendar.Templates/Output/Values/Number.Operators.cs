namespace Calendaring.CompilerServices;

// Arithmetic on null gives null, and null is neither less nor greater than anything, as in Scriban.
public readonly partial struct Number
{
    /// <summary>The sum.</summary>
    public static Number operator +(Number left, Number right) =>
        Wider(left, right) switch
        {
            Kind.Whole => new(checked(left.whole + right.whole)),
            Kind.Double => new(left.AsDouble + right.AsDouble),
            Kind.Decimal => new(left.AsDecimal + right.AsDecimal),
            _ => default,
        };

    /// <summary>The difference.</summary>
    public static Number operator -(Number left, Number right) =>
        Wider(left, right) switch
        {
            Kind.Whole => new(checked(left.whole - right.whole)),
            Kind.Double => new(left.AsDouble - right.AsDouble),
            Kind.Decimal => new(left.AsDecimal - right.AsDecimal),
            _ => default,
        };

    /// <summary>The negative.</summary>
    public static Number operator -(Number value) => new Number(0L) - value;

    /// <summary>The product.</summary>
    public static Number operator *(Number left, Number right) =>
        Wider(left, right) switch
        {
            Kind.Whole => new(checked(left.whole * right.whole)),
            Kind.Double => new(left.AsDouble * right.AsDouble),
            Kind.Decimal => new(left.AsDecimal * right.AsDecimal),
            _ => default,
        };

    /// <summary>The quotient, with its fraction: 7 / 2 is 3.5.</summary>
    public static Number operator /(Number left, Number right) =>
        Dividing(left, right) switch
        {
            Kind.Whole or Kind.Double => new(left.AsDouble / right.AsDouble),
            Kind.Decimal => new(left.AsDecimal / right.AsDecimal),
            _ => default,
        };

    /// <summary>The remainder.</summary>
    public static Number operator %(Number left, Number right) =>
        Dividing(left, right) switch
        {
            Kind.Whole => new(left.whole % right.whole),
            Kind.Double => new(left.AsDouble % right.AsDouble),
            Kind.Decimal => new(left.AsDecimal % right.AsDecimal),
            _ => default,
        };

    /// <summary>Scriban's <c>//</c>: whole numbers drop the fraction, and others round.</summary>
    public static Number DivideWhole(Number left, Number right) =>
        Dividing(left, right) switch
        {
            Kind.Whole => new(left.whole / right.whole),
            Kind.Double => new(Math.Round(left.AsDouble / right.AsDouble)),
            Kind.Decimal => new(Math.Round(left.AsDecimal / right.AsDecimal)),
            _ => default,
        };

    /// <summary>Changes a variable, and returns its value from before or after.</summary>
    public static Number Increment(ref Number variable, int by, bool returnsOld)
    {
        var old = variable;
        variable += new Number(by);
        return returnsOld ? old : variable;
    }

    /// <summary>Negative, zero or positive; null if either is null or not a number.</summary>
    public static int? Compare(Number left, Number right) =>
        Wider(left, right) switch
        {
            Kind.Whole => left.whole.CompareTo(right.whole),
            Kind.Double when !double.IsNaN(left.AsDouble) && !double.IsNaN(right.AsDouble) =>
                left.AsDouble.CompareTo(right.AsDouble),
            Kind.Decimal => left.AsDecimal.CompareTo(right.AsDecimal),
            _ => null,
        };

    /// <summary>Whether they have one value, or are both null.</summary>
    public static bool AreEqual(Number left, Number right) =>
        left.HasValue ? Compare(left, right) == 0 : !right.HasValue;

    private static Kind Wider(in Number left, in Number right) =>
        left.kind == Kind.Null || right.kind == Kind.Null ? Kind.Null
        : left.kind > right.kind ? left.kind
        : right.kind;

    /// <summary>Scriban would print "Infinity" for some of these.</summary>
    private static Kind Dividing(in Number left, in Number right) =>
        left.HasValue && right.HasValue && right.AsDouble == 0
            ? throw new DivideByZeroException("Division by zero.")
            : Wider(left, right);
}
