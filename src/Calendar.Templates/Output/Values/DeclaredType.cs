using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Calendaring.Shared;

namespace Calendaring.Templates.Output.Values;

/// <summary>What a type shows of a value that is declared as it, by the compiler's rules.</summary>
[UnconditionalSuppressMessage(
    "Trimming",
    "IL2070",
    Justification = "An extra's type keeps its members. A trimmed one is reported as missing."
)]
internal sealed class DeclaredType
{
    /// <summary>What trimming must keep of a type for templates to read it.</summary>
    public const DynamicallyAccessedMemberTypes Readable =
        DynamicallyAccessedMemberTypes.PublicProperties
        | DynamicallyAccessedMemberTypes.PublicFields;

    private const BindingFlags PublicInstance = BindingFlags.Public | BindingFlags.Instance;

    private static readonly ConditionalWeakTable<Type, DeclaredType> Known = [];

    private readonly Lazy<Dictionary<string, Member>> members;

    private DeclaredType(Type type)
    {
        Type[] contracts = [type, .. type.GetInterfaces()];
        var list = contracts.FirstOrDefault(contract => IsA(contract, typeof(IEnumerable<>)));
        ItemType = list?.GenericTypeArguments[0] ?? typeof(object);

        var lineage = type.IsInterface ? contracts : [type];
        members = new(() => IsFrameworkList(type) ? [] : MembersOf(lineage));
    }

    /// <summary>The members, by their names in templates.</summary>
    public Dictionary<string, Member> Members => members.Value;

    /// <summary>What a list's items are declared as; <c>object</c> if it does not say.</summary>
    public Type ItemType { get; }

    /// <summary>What a dictionary's keys and values are declared as; otherwise empty.</summary>
    public Type[] EntryTypes =>
        IsA(ItemType, typeof(KeyValuePair<,>)) ? ItemType.GenericTypeArguments : [];

    public static DeclaredType Of(Type type) =>
        Known.GetValue(Nullable.GetUnderlyingType(type) ?? type, static type => new(type));

    /// <summary>Whether its values can hide nothing: text, numbers, dates and our models.</summary>
    public static bool IsPlain(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsValueType)
            return type.IsPrimitive || type.IsAssignableTo(typeof(IFormattable));
        return type == typeof(string) || type.IsAssignableTo(typeof(TemplateModel));
    }

    /// <summary>A span cannot be boxed, and an indexer needs arguments.</summary>
    public static bool IsReadable(PropertyInfo property) =>
        property is { GetMethod.IsPublic: true, PropertyType.IsByRefLike: false }
        && property.GetIndexParameters().Length == 0;

    private static bool IsA(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    /// <summary>Such a list shows only its items. A group has a key as well.</summary>
    private static bool IsFrameworkList(Type type)
    {
        if (!type.IsAssignableTo(typeof(IEnumerable)) || IsA(type, typeof(IGrouping<,>)))
            return false;
        return type.IsArray
            || type.Namespace?.StartsWith("System", StringComparison.Ordinal) == true;
    }

    private static Dictionary<string, Member> MembersOf(Type[] lineage)
    {
        var members = new Dictionary<string, Member>();
        foreach (var owner in lineage)
            AddMembers(owner, members);
        return members;
    }

    /// <summary>Of two members with one name, the nearer serves.</summary>
    private static void AddMembers(Type owner, Dictionary<string, Member> members)
    {
        foreach (var property in owner.GetProperties(PublicInstance).Where(IsReadable))
        {
            var invoker = MethodInvoker.Create(property.GetMethod!);
            members.TryAdd(
                Names.ToSnakeCase(property.Name),
                new(invoker.Invoke, property.PropertyType)
            );
        }

        foreach (var field in owner.GetFields(PublicInstance))
            members.TryAdd(Names.ToSnakeCase(field.Name), new(field.GetValue, field.FieldType));
    }

    /// <summary>A member's getter, and the type that the member is declared as.</summary>
    public readonly record struct Member(Func<object, object?> Read, Type Type);
}
