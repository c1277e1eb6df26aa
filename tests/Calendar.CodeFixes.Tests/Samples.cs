using System.Text.RegularExpressions;

namespace Calendaring.Tests;

internal static class Samples
{
    public const string Usings = "using System;\nusing Calendaring;\n";

    public const string Visit = """

        public enum Stage { Open, Done }
        [CalendarEvent] public record Visit([EventStart] DateTime Start, Stage Stage, string Vet);
        """;

    /// <summary>The text without what a fix adds, which is between « and ».</summary>
    public static string Before(string marked) => Regex.Replace(marked, "«[^»]*»", "");

    public static string After(string marked) => Regex.Replace(marked, "[«»]", "");

    /// <summary>A file with a method for a template.</summary>
    public static string Page(string attributes, string view = "MonthView<Visit>") =>
        $$"""
            {{Usings}}
            static partial class Pages
            {
                [{{attributes}}]
                public static partial string Show({{view}} view);
            }
            {{Visit}}
            """;
}
