using System.Diagnostics;

namespace Calendaring.Tests;

public sealed class BuiltInSourceTests : IDisposable
{
    private readonly DirectoryInfo project = Directory.CreateTempSubdirectory();

    public void Dispose() => project.Delete(recursive: true);

    [Fact]
    public void A_built_in_template_can_be_copied_edited_and_compiled_as_ones_own()
    {
        File.WriteAllText(
            Path.Combine(project.FullName, "user.proj"),
            $"<Project><Import Project=\"{Root}src/Calendar.Templates/Calendar.Templates.targets\" /></Project>"
        );
        var month = Path.Combine(project.FullName, "Templates/Calendar/month.sbnhtml");
        CopyTemplates();
        File.WriteAllText(month, File.ReadAllText(month) + "{{- page_title }}");
        CopyTemplates();

        var files = Directory
            .GetFiles(Path.GetDirectoryName(month), "*.sbn*")
            .ToLookup(
                path => path == month,
                path => (Path.GetRelativePath(project.FullName, path), File.ReadAllText(path))
            );
        Assert.Equal(
            Cellar.View.ToHtml() + "Q&amp;A",
            new BothPaths(files[true], files[false]).Render(
                "Templates/Calendar/month.sbnhtml",
                CalendarTemplate.Load(month)
            )
        );
    }

    private void CopyTemplates()
    {
        using var build = Process.Start(
            new ProcessStartInfo("dotnet", "msbuild -t:CopyCalendarTemplates -nodeReuse:false")
            {
                WorkingDirectory = project.FullName,
                RedirectStandardOutput = true,
            }
        );
        var output = build.StandardOutput.ReadToEnd();
        build.WaitForExit();
        Assert.True(build.ExitCode == 0, output);
    }
}
