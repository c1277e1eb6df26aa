using System.Reflection;

namespace Calendaring.Tests;

/// <summary>Renders code on both paths, with extras of the test's own.</summary>
/// <param name="parameters">The extras as a compiled method declares them.</param>
/// <param name="values">Their values, in that order.</param>
/// <param name="addTo">Gives a loaded template the same extras.</param>
internal sealed class WithExtras(
    string parameters,
    object[] values,
    Func<CalendarTemplate, CalendarTemplate> addTo
)
{
    /// <summary>Requires of each path the expected output, or a fault with that cause.</summary>
    public void Agree(params (string Code, string Expected)[] cases)
    {
        var files = cases
            .Select((one, i) => (Path: $"t{i}.sbntxt", Text: $"{{{{ {one.Code} }}}}"))
            .ToArray();
        var methods = files.Select(
            (file, i) =>
                $"[CompiledTemplate(\"{file.Path}\")] "
                + $"public static partial string M{i}(MonthView<Load> view, {parameters});"
        );
        var pages = Assembly
            .Load(BothPaths.Compile(string.Join('\n', methods), files).Emit())
            .GetType("Pages");

        Assert.All(cases, (one, i) =>
        {
            var loaded = addTo(CalendarTemplate.Parse(files[i].Text, files[i].Path));
            Assert.Equal(one.Expected, Outcome(() => loaded.Render(Cellar.View)));
            Assert.Equal(one.Expected, Outcome(() => Call(pages.GetMethod($"M{i}"))));
        });
    }

    private static string Outcome(Func<string> render)
    {
        try
        {
            return render();
        }
        catch (CalendarTemplateException fault)
        {
            return fault.Cause;
        }
    }

    private string Call(MethodInfo method) =>
        (string)
            method.Invoke(
                null,
                BindingFlags.DoNotWrapExceptions,
                null,
                [Cellar.View, .. values],
                null
            );
}
