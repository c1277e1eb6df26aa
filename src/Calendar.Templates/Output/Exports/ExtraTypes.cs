using System.Collections;
using Calendaring.Shared.Parsing;
using Calendaring.Templates.Output.Values;

namespace Calendaring.Templates.Output.Exports;

/// <summary>The types that a render's extras are declared as, and all that those lead to.</summary>
/// <remarks>
/// A value in a list or a variable has lost its declared type. But if it came from an extra, that
/// type is one of these. Both paths ask this class, so they write the same members.
/// </remarks>
internal sealed class ExtraTypes
{
    /// <summary>A generic type can lead to ever deeper ones.</summary>
    private const int MaxNesting = 6;

    private readonly List<(object Value, Type Declared)> extras = [];
    private readonly HashSet<Type> reached = [];

    /// <summary>Whether it is the program's own class, whose members are its data.</summary>
    public static bool IsOwn(Type type) =>
        !type.IsArray && !LibraryNamespaces.Contain(type.Namespace);

    public static bool IsList(Type type) => type.IsAssignableTo(typeof(IEnumerable));

    /// <summary>Notes an extra, or with no value, what a delegate returns.</summary>
    public void Add(object? value, Type declared)
    {
        if (!CanHide(declared))
            return;

        if (value is not null && !TypesGivenTo(value).Contains(declared))
            extras.Add((value, declared));
        Reach(declared);
    }

    public bool Contains(Type type) => reached.Contains(type);

    /// <summary>What the value is declared as, if it is itself an extra.</summary>
    public IEnumerable<Type> TypesGivenTo(object value) =>
        extras.Where(extra => IsSame(extra.Value, value)).Select(extra => extra.Declared);

    /// <summary>What it may be declared as, if an extra led to it. A list's type is left out.</summary>
    public IEnumerable<Type> TypesFitting(object value) =>
        reached.Where(type => type.IsInstanceOfType(value) && !IsList(type));

    /// <summary>A struct is boxed anew each time, and its type tells all that there is.</summary>
    private static bool IsSame(object extra, object value) =>
        !value.GetType().IsValueType && ReferenceEquals(extra, value);

    private static bool CanHide(Type type) => type != typeof(object) && !DeclaredType.IsPlain(type);

    private static int NestingOf(Type type)
    {
        Type[] inner = type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        return inner.Length == 0 ? 0 : 1 + inner.Max(NestingOf);
    }

    private static IEnumerable<Type> LedToBy(Type type)
    {
        var declared = DeclaredType.Of(type);
        var inner = IsOwn(type)
            ? declared.Members.Values.Select(member => member.Type)
            : type.GenericTypeArguments;
        return inner.Append(declared.ItemType);
    }

    private void Reach(Type first)
    {
        var pending = new Queue<Type>([first]);
        while (pending.TryDequeue(out var type))
        {
            if (!CanHide(type) || NestingOf(type) > MaxNesting || !reached.Add(type))
                continue;

            foreach (var next in LedToBy(type))
                pending.Enqueue(next);
        }
    }
}
