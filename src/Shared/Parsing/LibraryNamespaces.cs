namespace Calendaring.Shared.Parsing;

/// <summary>Tells a program's own types from those of the libraries under it.</summary>
internal static class LibraryNamespaces
{
    private static readonly string[] Roots = ["System", "Microsoft", "NodaTime"];

    public static bool Contain(string? name) =>
        name is not null && Roots.Contains(name.Split('.')[0]);
}
