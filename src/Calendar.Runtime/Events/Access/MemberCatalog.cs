using Calendaring.Shared;

namespace Calendaring;

/// <summary>
/// The members that loaded templates may read, with a getter for each, so that they need no
/// reflection.
/// </summary>
public sealed class MemberCatalog
{
    private readonly Dictionary<Type, Dictionary<string, Func<object, object?>>> types = [];

    internal MemberCatalog() { }

    /// <summary>
    /// Adds a member of <typeparamref name="TOwner"/>, and so of all that derives from it.
    /// </summary>
    /// <param name="name">The member's C# name. Templates see it in snake_case.</param>
    /// <param name="read">Its getter.</param>
    public void Add<TOwner>(string name, Func<TOwner, object?> read)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(read);
        if (!types.TryGetValue(typeof(TOwner), out var members))
            types[typeof(TOwner)] = members = [];
        members.TryAdd(Names.ToSnakeCase(name), owner => read((TOwner)owner));
    }

    /// <summary>
    /// The getters that apply to a value of this type, by template name; null when none was added.
    /// </summary>
    internal Dictionary<string, Func<object, object?>>? Find(Type type)
    {
        Dictionary<string, Func<object, object?>>? found = null;
        foreach (
            var (_, members) in types
                .Where(owner => owner.Key.IsAssignableFrom(type))
                .OrderBy(owner => owner.Key != type)
        )
        {
            foreach (var (name, read) in members)
                (found ??= []).TryAdd(name, read);
        }
        return found;
    }
}
