using System.Runtime.CompilerServices;

namespace Calendaring.CompilerServices;

// Arithmetic on null gives null, and null is neither less nor greater than anything, as in Scriban.
public readonly partial struct Number
{
    /// <summary>The sum.</summary>
    public static Number operator +(Number left, Number right) =>
        CommonKind(left, right) switch
        {
            Kind.Whole => new Number(checked(left.Whole + right.Whole)),
            Kind.Double => new Number(left.AsDouble + right.AsDouble),
            Kind.Decimal => new Number(left.AsDecimal + right.AsDecimal),
            _ => default,
        };

    /// <summary>The difference.</summary>
    public static Number operator -(Number left, Number right) =>
        CommonKind(left, right) switch
        {
            Kind.Whole => new Number(checked(left.Whole - right.Whole)),
            Kind.Double => new Number(left.AsDouble - right.AsDouble),
            Kind.Decimal => new Number(left.AsDecimal - right.AsDecimal),
            _ => default,
        };

    /// <summary>The negative.</summary>
    public static Number operator -(Number value) => new Number(0L) - value;

    /// <summary>The product.</summary>
    public static Number operator *(Number left, Number right) =>
        CommonKind(left, right) switch
        {
            Kind.Whole => new Number(checked(left.Whole * right.Whole)),
            Kind.Double => new Number(left.AsDouble * right.AsDouble),
            Kind.Decimal => new Number(left.AsDecimal * right.AsDecimal),
            _ => default,
        };

    /// <summary>The quotient, with its fraction: 7 / 2 is 3.5.</summary>
    public static Number operator /(Number left, Number right) =>
        KindOfDivision(left, right) switch
        {
            Kind.Whole or Kind.Double => new Number(left.AsDouble / right.AsDouble),
            Kind.Decimal => new Number(left.AsDecimal / right.AsDecimal),
            _ => default,
        };

    /// <summary>The remainder.</summary>
    public static Number operator %(Number left, Number right) =>
        KindOfDivision(left, right) switch
        {
            Kind.Whole => new Number(left.Whole % right.Whole),
            Kind.Double => new Number(left.AsDouble % right.AsDouble),
            Kind.Decimal => new Number(left.AsDecimal % right.AsDecimal),
            _ => default,
        };

    /// <summary>Scriban's <c>//</c>: whole numbers drop the fraction, and others round.</summary>
    public static Number DivideWhole(Number left, Number right) =>
        KindOfDivision(left, right) switch
        {
            Kind.Whole => new Number(left.Whole / right.Whole),
            Kind.Double => new Number(Math.Round(left.AsDouble / right.AsDouble)),
            Kind.Decimal => new Number(Math.Round(left.AsDecimal / right.AsDecimal)),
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int? Compare(Number left, Number right)
    {
        // Generated code mostly knows the kinds, and then only one of these lines is left of it.
        var common = CommonKind(left, right);
        if (common == Kind.Whole)
            return left.Whole.CompareTo(right.Whole);
        if (common == Kind.Double)
            return CompareDoubles(left.AsDouble, right.AsDouble);
        return common == Kind.Decimal ? decimal.Compare(left.AsDecimal, right.AsDecimal) : null;
    }

    /// <summary>Whether they have one value, or are both null.</summary>
    public static bool AreEqual(Number left, Number right) =>
        left.HasValue ? Compare(left, right) == 0 : !right.HasValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int? CompareDoubles(double left, double right)
    {
        if (left < right)
            return -1;
        if (left > right)
            return 1;
        return left == right ? 0 : null;
    }

    /// <summary>The kind that an operation on the two is done in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Kind CommonKind(Number left, Number right)
    {
        if (left.kind == Kind.Null || right.kind == Kind.Null)
            return Kind.Null;
        return left.kind > right.kind ? left.kind : right.kind;
    }

    /// <summary>
    /// Refuses a zero divisor, for which Scriban would at times print "Infinity".
    /// </summary>
    private static Kind KindOfDivision(Number left, Number right)
    {
        if (left.HasValue && right.HasValue && right.AsDouble == 0)
            throw new DivideByZeroException("Division by zero.");
        return CommonKind(left, right);
    }
}
