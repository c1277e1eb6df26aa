using Calendaring.Shared;
using Getters = System.Collections.Generic.Dictionary<string, System.Func<object, object?>>;

namespace Calendaring;

/// <summary>
/// The members that loaded templates may read, with a getter for each, so that they need no
/// reflection.
/// </summary>
public sealed class MemberCatalog
{
    private readonly Dictionary<Type, Getters> gettersByOwner = [];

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
        if (!gettersByOwner.TryGetValue(typeof(TOwner), out var getters))
        {
            getters = [];
            gettersByOwner.Add(typeof(TOwner), getters);
        }

        getters.TryAdd(Names.ToSnakeCase(name), owner => read((TOwner)owner));
    }

    /// <summary>
    /// The getters that apply to a value of this type, by template name; null when none was added.
    /// The type's own members hide those that it inherits.
    /// </summary>
    internal Getters? Find(Type type)
    {
        var owners = gettersByOwner
            .Keys.Where(owner => owner.IsAssignableFrom(type))
            .OrderByDescending(owner => owner == type);

        Getters? found = null;
        foreach (var owner in owners)
        {
            found ??= [];
            foreach (var (name, read) in gettersByOwner[owner])
                found.TryAdd(name, read);
        }

        return found;
    }
}
