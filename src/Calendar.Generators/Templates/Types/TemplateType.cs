using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using Calendaring.Shared.Parsing;

namespace Calendaring.Generators.Templates.Types;

/// <summary>What the compiler knows about a value.</summary>
/// <param name="Shape">How it is held.</param>
/// <param name="CanBeNull">False only where that is certain.</param>
/// <param name="Symbol">The C# type without Nullable, for the shapes that have one.</param>
internal sealed record TemplateType(Shape Shape, bool CanBeNull = false, ITypeSymbol? Symbol = null)
{
    /// <summary>The namespace of the runtime's types that generated code uses.</summary>
    public const string ServicesNamespace = "Calendaring.CompilerServices";

    /// <summary>What comes before the name of such a type in C#.</summary>
    public const string Services = $"global::{ServicesNamespace}.";

    public static readonly TemplateType Unknown = new(Shape.Unknown);
    public static readonly TemplateType Null = new(Shape.Null, CanBeNull: true);
    public static readonly TemplateType Boolean = new(Shape.Boolean);
    public static readonly TemplateType Integer = new(Shape.Integer);
    public static readonly TemplateType Number = new(Shape.Number, CanBeNull: true);
    public static readonly TemplateType String = new(Shape.String);
    public static readonly TemplateType Markup = new(Shape.Markup);
    public static readonly TemplateType Range = new(Shape.Range) { Element = Integer };
    public static readonly TemplateType Any = new(Shape.Any, CanBeNull: true);

    /// <summary>
    /// The items of an empty list: a null that never occurs, and so leaves any other type as it is.
    /// </summary>
    public static readonly TemplateType Nothing = new(Shape.Null, CanBeNull: false);

    /// <summary>A list's items, or all of an object's values.</summary>
    public TemplateType? Element { get; init; }

    /// <summary>The members of an object literal.</summary>
    public EquatableArray<ObjectMember> Members { get; init; }

    /// <summary>For an entry of an object literal, what its boxed value is known to be.</summary>
    public TemplateType? EntryValue { get; init; }

    /// <summary>For an event's status, type or slot, the enum that its names come from.</summary>
    public ITypeSymbol? NamesOf { get; init; }

    /// <summary>
    /// For a total of durations, the type whose members it has. It stays boxed, since the total of
    /// none is the number 0.
    /// </summary>
    public TemplateType? TotalOf { get; init; }

    public bool IsUnknown => Shape == Shape.Unknown;

    /// <summary>Whether only the run can tell if it fits.</summary>
    public bool IsOpen => Shape is Shape.Unknown or Shape.Null or Shape.Any;

    public bool IsNumeric => Shape is Shape.Integer or Shape.Fraction or Shape.Number;

    /// <summary>Whether it is a C# <c>int</c> that is never null.</summary>
    public bool IsInt32 => !CanBeNull && Symbol?.SpecialType == SpecialType.System_Int32;

    public bool IsText => Shape is Shape.String or Shape.Markup;

    /// <summary>Whether a loop can go over it. A dictionary is a list of its entries.</summary>
    public bool IsList =>
        Shape is Shape.List or Shape.Range || (Shape == Shape.Host && Element is not null);

    /// <summary>Whether it has members, and no keys or items.</summary>
    public bool IsRecord => Shape == Shape.Host && !IsList;

    /// <summary>Whether it is a dictionary of the program's.</summary>
    public bool IsDictionary => Entries is not null;

    /// <summary>Whether it is a dictionary or an object literal.</summary>
    public bool HasKeys => Shape == Shape.Object || IsDictionary;

    /// <summary>Whether it is a date or a timestamp, and so converts to an EventTime.</summary>
    public bool IsTime
    {
        get
        {
            if (Shape != Shape.Host)
                return false;

            var kind = ValueKinds.Of(Symbol!);
            return kind.IsDate() || kind.IsTimestamp() || Symbol.IsOurs("EventTime");
        }
    }

    /// <summary>Whether it is a Duration, a TimeSpan, or a Period, which may serve as one.</summary>
    public bool IsDuration =>
        IsPeriod
        || (
            Shape == Shape.Host
            && ValueKinds.Of(Symbol!) is ValueKind.Duration or ValueKind.TimeSpan
        );

    public bool IsPeriod => Symbol is { Name: "Period" } && Symbol.NamespaceName() == "NodaTime";

    /// <summary>Whether it is a time that may have a time of day.</summary>
    public bool MayBeTimestamp => IsTime && !ValueKinds.Of(Symbol!).IsDate();

    /// <summary>Whether it is a date with no time, and is never null.</summary>
    public bool IsSurelyDate =>
        Shape == Shape.Host && !CanBeNull && ValueKinds.Of(Symbol!).IsDate();

    /// <summary>The key and value of a dictionary of the program's.</summary>
    public (ITypeSymbol Key, ITypeSymbol Value)? Entries
    {
        get
        {
            if (Shape != Shape.Host || Element?.Symbol is not INamedTypeSymbol entry)
                return null;
            if (entry is not { Name: "KeyValuePair", TypeArguments: [var key, var value] })
                return null;

            var isDictionary = Symbol!
                .AllInterfaces.Append(Symbol)
                .Any(type => type.Name is "IDictionary" or "IReadOnlyDictionary");
            return isDictionary ? (key, value) : null;
        }
    }

    /// <summary>The type in C#, with every name in full.</summary>
    public string Code =>
        Shape switch
        {
            Shape.Boolean => CanBeNull ? "bool?" : "bool",
            Shape.Integer when Symbol is null => CanBeNull ? "long?" : "long",
            Shape.Integer or Shape.Fraction or Shape.Enum or Shape.Host => SymbolCode,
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
        this switch
        {
            { Shape: Shape.Null } => "null",
            { Shape: Shape.Boolean } => "true or false",
            { IsNumeric: true } => "a number",
            { IsText: true } => "text",
            { Shape: Shape.Object } => "an object",
            { IsList: true, IsDictionary: false } => "a list",
            { Shape: Shape.Any or Shape.Unknown } =>
                "a value whose type is not known at build time",
            _ => TemplateHints.WithArticle(Symbol!.Display()),
        };

    /// <summary>
    /// The type after a trip through <c>object</c>, where one kind of number is as good as another.
    /// </summary>
    public TemplateType Unboxed =>
        this switch
        {
            { IsNumeric: true } => Number,
            { Shape: Shape.Range } => ListOf(Integer),
            _ => this,
        };

    /// <summary>The type that also holds null.</summary>
    public TemplateType OrNull =>
        this switch
        {
            { Shape: Shape.Unknown } or { CanBeNull: true } => this,
            { Shape: Shape.Range } => ListOf(Integer) with { CanBeNull = true },
            { Symbol: ITypeParameterSymbol { IsReferenceType: false, IsValueType: false } } => Any,
            _ => this with { CanBeNull = true },
        };

    /// <summary>The type once null is ruled out.</summary>
    public TemplateType NotNull => this with { CanBeNull = false };

    private string SymbolCode =>
        CanBeNull && Symbol!.IsValueType ? Symbol.Code() + "?" : Symbol!.Code();

    public static TemplateType ListOf(TemplateType element) =>
        new(Shape.List) { Element = element.Unboxed };

    public static TemplateType ObjectOf(IEnumerable<ObjectMember> members, TemplateType element) =>
        new(Shape.Object)
        {
            Members = new EquatableArray<ObjectMember>(members),
            Element = element,
        };

    public ObjectMember? FindMember(string name) =>
        Members.FirstOrDefault(member => member.Name == name);

    public bool HasSameSymbol(TemplateType other) =>
        SymbolEqualityComparer.Default.Equals(Symbol, other.Symbol);

    /// <summary><see cref="NamesOf"/> only serves a check, and makes no other type.</summary>
    public bool Equals(TemplateType? other) =>
        other is not null
        && Shape == other.Shape
        && CanBeNull == other.CanBeNull
        && HasSameSymbol(other)
        && Equals(Element, other.Element)
        && Equals(TotalOf, other.TotalOf)
        && Equals(EntryValue, other.EntryValue)
        && Members.Equals(other.Members);

    public override int GetHashCode() => (int)Shape;
}
