using System.Runtime.InteropServices;

namespace Calendaring.Ics.Syntax;

/// <summary>
/// Those of a component's own lines that this package reads, in the file's order. Blank ones are
/// left out. One instance may be filled again and again.
/// </summary>
internal sealed class Properties
{
    private static readonly int NameCount = Enum.GetValues<PropertyName>().Length;

    private readonly List<Property> properties = [];

    /// <summary>For each name, the place of its first property, counted from 1.</summary>
    private readonly int[] firsts = new int[NameCount];

    public ReadOnlySpan<Property> InOrder => CollectionsMarshal.AsSpan(properties);

    public static Properties Of(Component component) => new Properties().Fill(component);

    public Properties Fill(Component component)
    {
        properties.Clear();
        Array.Clear(firsts);
        foreach (var property in component.OwnLines)
        {
            // A line about times that is not valid has to be refused, and so must be found.
            var counts = property.IsValid ? !property.IsBlank : property.Name.IsAboutTimes();
            if (property.Name == PropertyName.Other || !counts)
                continue;

            properties.Add(property);
            if (!Has(property.Name))
                firsts[(int)property.Name] = properties.Count;
        }
        return this;
    }

    public bool Has(PropertyName name) => firsts[(int)name] > 0;

    public IEnumerable<Property> All(PropertyName name) => Has(name) ? Named(name) : [];

    public Property? First(PropertyName name) =>
        Has(name) ? properties[firsts[(int)name] - 1] : null;

    /// <summary>The value of the first property of that name; null if there is none.</summary>
    public string? Text(PropertyName name) => First(name)?.Text;

    private IEnumerable<Property> Named(PropertyName name) =>
        properties.Where(property => property.Name == name);
}
