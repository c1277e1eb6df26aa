using CsCheck;

namespace Calendaring.Tests;

/// <summary>Damaged forms of the templates that test the language.</summary>
internal static class TemplateSamples
{
    public static Gen<string> Mutated { get; } =
        Mutations.Of(
            [
                .. Directory
                    .GetFiles(
                        Path.Combine(Root, "tests/Calendar.Generators.Tests/Templates/Cases"),
                        "*.sbnhtml"
                    )
                    .Order(StringComparer.Ordinal)
                    .Where(path => !path.Contains(".verified.", StringComparison.Ordinal))
                    .SelectMany(File.ReadAllLines)
                    .Where(line => line.Contains("{{", StringComparison.Ordinal)),
            ],
            [
                .. "{{ }} ( ) [ ] { } . ?. ?? ? : | , ; .. ..< = += ++ ! - * // % && == < @ $ $1 ^ # ` $\"{".Split(
                    ' '
                ),
                .. "end if else for in while case when func ret do capture include with wrap import readonly tablerow break continue this null empty true".Split(
                    ' '
                ),
                .. "days weeks title year first_date options for.index array.sort array.map string.slice math.round object.keys format_date raw 1.5 1e999 0x1F 2m ''".Split(
                    ' '
                ),
            ]
        );
}
