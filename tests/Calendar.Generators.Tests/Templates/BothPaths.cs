using System.Buffers;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;

namespace Calendaring.Tests;

/// <summary>
/// Compiles templates in one go, and renders each through the compiled path and the loaded one.
/// </summary>
internal sealed class BothPaths
{
    private const string Extras = "string pageTitle, Func<decimal, Grape, string> price";

    private static readonly Func<decimal, Grape, string> Price = (tons, grape) =>
        FormattableString.Invariant($"<{tons * 2} {grape}>");

    private readonly List<(string Path, string Text)> files;
    private readonly Type pages;

    public BothPaths(
        IEnumerable<(string Path, string Text)> templates,
        IEnumerable<(string Path, string Text)> includes = null,
        bool withWriters = false
    )
    {
        files = [.. templates];
        var methods = files.Select(
            (file, i) =>
                $"[CompiledTemplate(\"{file.Path}\")] public static partial string M{i}(MonthView<Load> view, {Extras});"
                + (
                    withWriters
                        ? $"[CompiledTemplate(\"{file.Path}\")] public static partial void U{i}(MonthView<Load> view, {Extras}, System.Buffers.IBufferWriter<byte> output);"
                        : ""
                )
        );
        pages = Assembly
            .Load(Compile(string.Join('\n', methods), [.. files, .. includes ?? []]).Emit())
            .GetType("Pages");
    }

    public static Build Compile(string methods, params (string Path, string Text)[] files) =>
        new(
            $"using Calendaring.Tests; public static partial class Pages {{\n{methods}\n}}",
            files,
            references: MetadataReference.CreateFromFile(typeof(Load).Assembly.Location)
        );

    /// <summary>
    /// The output, or the fault's position and cause, once both paths agree on it.
    /// </summary>
    public string Render(string path, CalendarTemplate loaded = null)
    {
        var index = files.FindIndex(file => file.Path == path);
        loaded = (loaded ?? CalendarTemplate.Parse(files[index].Text, path))
            .WithExtra("pageTitle", "Q&A")
            .WithExtra("price", Price);
        var expected = Outcome(() => Under("tr-TR", () => loaded.Render(Cellar.View)));
        var compiled = Outcome(() => Under("fa-IR", () => (string)Call($"M{index}")));
        Assert.True(
            expected == compiled,
            $"{files[index].Text}\nloaded:   {expected}\ncompiled: {compiled}"
        );
        if (pages.GetMethod($"U{index}") is not null)
        {
            var bytes = new ArrayBufferWriter<byte>();
            Call($"U{index}", bytes);
            Assert.Equal(expected, Encoding.UTF8.GetString(bytes.WrittenSpan));
        }
        return expected;
    }

    private static string Outcome(Func<string> render)
    {
        try
        {
            return render();
        }
        catch (CalendarTemplateException fault)
        {
            return $"({fault.Line},{fault.Column}) {fault.Cause}";
        }
    }

    private object Call(string method, params object[] more) =>
        pages
            .GetMethod(method)
            .Invoke(
                null,
                BindingFlags.DoNotWrapExceptions,
                null,
                [Cellar.View, "Q&A", Price, .. more],
                null
            );
}
