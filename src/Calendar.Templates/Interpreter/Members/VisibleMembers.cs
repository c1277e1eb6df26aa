using Calendaring.Templates.Output.Values;

namespace Calendaring.Templates.Interpreter.Members;

/// <summary>
/// The members that one render may read. An extra, and all that it leads to, shows those of its
/// declared type. Any other value shows those that <see cref="MemberGetters"/> finds.
/// </summary>
internal sealed class VisibleMembers(MemberGetters getters, IEnumerable<Extra> extras)
{
    /// <summary>Null if no extra can hide anything, so that such a render pays nothing.</summary>
    private readonly Declarations? declarations = extras.All(IsPlain) ? null : new();

    /// <summary>Notes that the program gave the template a value as this type.</summary>
    /// <returns>What the template is to hold: the value, or something that stands for it.</returns>
    public object? Declare(object? value, Type declared) =>
        declarations is null ? value : declarations.Add(value, declared);

    /// <summary>What the template holds, as the program is to get it back.</summary>
    public object? OriginalOf(object? value) =>
        declarations is null ? value : declarations.OriginalOf(value);

    /// <summary>The type that messages name.</summary>
    public Type TypeOf(object value) =>
        TypesOf(value) is [var type, ..] && type != Declarations.Undeclared
            ? type
            : Alias.Resolve(value).GetType();

    public IEnumerable<string> NamesOf(object owner)
    {
        var types = TypesOf(owner);
        if (types.Length == 0)
            return getters.Of(owner).Keys;
        return types.SelectMany(type => NamesOf(Alias.Resolve(owner), type)).Distinct();
    }

    public bool TryRead(object owner, string name, out object? value)
    {
        value = null;
        var types = TypesOf(owner);
        owner = Alias.Resolve(owner);
        foreach (var type in types)
        {
            if (Find(owner, type, name) is not { } member)
                continue;

            value = Declare(member.Read(owner), member.Type);
            return true;
        }

        if (types.Length > 0 || !getters.Of(owner).TryGetValue(name, out var read))
            return false;

        // What the template made itself only hands back what it was given, and declares nothing.
        value = read(owner);
        if (owner is TemplateModel)
            value = Declare(value, Declarations.Undeclared);
        return true;
    }

    private static bool IsPlain(Extra extra) => DeclaredType.IsPlain(extra.Type);

    private Type[] TypesOf(object value)
    {
        if (
            declarations is null
            || value is TemplateModel or string
            || MemberGetters.IsOpaque(value)
        )
            return [];
        return [.. declarations.Of(value)];
    }

    private IEnumerable<string> NamesOf(object owner, Type type)
    {
        if (type == Declarations.Undeclared)
            return getters.Of(owner).Keys;
        return DeclaredType.Of(type).Members.Keys.Concat(getters.GeneratedFor(type).Keys);
    }

    private DeclaredType.Member? Find(object owner, Type type, string name)
    {
        var isDeclared = type != Declarations.Undeclared;
        if (isDeclared && DeclaredType.Of(type).Members.TryGetValue(name, out var member))
            return member;

        // Trimming may leave a declared type no members but those that the accessor describes.
        var others = isDeclared ? getters.GeneratedFor(type) : getters.Of(owner);
        return others.TryGetValue(name, out var read) ? new(read, Declarations.Undeclared) : null;
    }
}
