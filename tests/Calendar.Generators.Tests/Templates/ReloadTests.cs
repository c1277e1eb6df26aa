namespace Calendaring.Tests;

public sealed class ReloadTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void Only_a_reloading_template_follows_its_file_and_its_includes()
    {
        Save("inner", "1");
        var once = CalendarTemplate.Load(Save("main", "a{{ include 'inner.sbnhtml' }}"));
        var reloading = once.WithReload();
        Assert.Equal("a1", reloading.Render(Cellar.View));

        Save("inner", "2");
        Assert.Equal("a2", reloading.Render(Cellar.View));

        Save("main", "b{{ include 'inner.sbnhtml' }}");
        Assert.Equal("b2", reloading.Render(Cellar.View));
        Assert.Equal("a1", once.Render(Cellar.View));
        Assert.Equal("a1", once.WithReload(false).Render(Cellar.View));
    }

    [Fact]
    public void A_part_is_reloaded_too()
    {
        var legend = CalendarTemplate.Load(Save("legend", "(old)"));
        var month = CalendarTemplate
            .Load(BuiltInTemplate.Month)
            .WithReload()
            .WithPart("legend", legend);

        Save("legend", "(new)");

        Assert.Contains("(new)", month.Render(Cellar.View));
    }

    [Fact]
    public void A_broken_or_missing_file_is_a_fault_until_it_is_mended()
    {
        var template = CalendarTemplate.Load(Save("main", "a")).WithReload();

        var path = Save("main", "{{ if }}");
        Assert.Throws<CalendarTemplateException>(() => template.Render(Cellar.View));
        File.Delete(path);
        Assert.Throws<CalendarTemplateException>(() => template.Render(Cellar.View));

        Save("main", "b");
        Assert.Equal("b", template.Render(Cellar.View));
    }

    private string Save(string name, string text)
    {
        var path = Path.Combine(folder.FullName, name + ".sbnhtml");
        File.WriteAllText(path, text);
        return path;
    }
}
