namespace Calendaring.Tests;

/// <summary>An included file reads its arguments through <c>$</c>.</summary>
public sealed class IncludeArgumentTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("7 8", "$0; $1; $[-1]; $3 ?? 'none'; $.size", "part.sbntxt78none3")]
    [InlineData("'a' unit: 't'", "$ | array.join '+'", "part.sbntxt+a")]
    [InlineData("unit: 't'", "$unit; $.unit; $['unit']; $['gap'] ?? 'none'", "tttnone")]
    [InlineData("unit: 't'", "$unit = 'kg'; $unit; $.unit; $['unit']", "kgtt")]
    [InlineData("unit: 't' unit: 'kg'", "$unit; $.unit", "kgkg")]
    [InlineData("1 unit: 't'", "func f; $0; $['unit']; end; f 2; $1", "21")]
    public void Both_paths_read_the_same_arguments(string arguments, string code, string expected)
    {
        (string Path, string Text) main = (
            "main.sbntxt",
            "{{ include 'part.sbntxt' " + arguments + " }}"
        );
        (string Path, string Text) part = ("part.sbntxt", "{{ " + code + " }}");
        foreach (var (path, text) in new[] { main, part })
            File.WriteAllText(Path.Combine(folder.FullName, path), text);
        var loaded = CalendarTemplate.Load(Path.Combine(folder.FullName, main.Path));

        Assert.Equal(expected, new BothPaths([main], [part]).Render(main.Path, loaded));
    }
}
