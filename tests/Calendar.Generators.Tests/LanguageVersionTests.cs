using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Tests;

public class LanguageVersionTests
{
    private const string Usings = """
        using System;
        using System.Collections.Generic;
        using System.Collections.Immutable;
        using System.Collections.ObjectModel;
        using System.Linq;
        using Calendaring;

        """;

    private const string Project = """
        namespace Clinic
        {
            [CalendarEvent]
            class Visit
            {
                [EventStart] public DateTime Start { get; set; }
                [EventDuration] public TimeSpan Length { get; set; }
                [EventRepeat] public string Rule { get; set; } = "";
                [EventAddedDates] public List<DateTime> Added { get; set; } = new List<DateTime>();
            }

            static partial class Pages
            {
                [CompiledTemplate("month.sbnhtml")]
                static partial void Month(MonthView<Visit> view, System.IO.TextWriter output);

                static object Show(Visit[] visits) => visits.ToCalendar();
            }
        }
        """;

    private static readonly (string, string)[] Templates =
    [
        ("month.sbnhtml", "{{ for day in days }}{{ day.events.size + 1 }}{{ end }}"),
    ];

    [Theory]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.CSharp10)]
    public void A_project_that_is_held_back_builds(LanguageVersion language) =>
        Assert.Empty(new Build(language, Usings + Project, Templates).Messages);

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "7.3")]
    [InlineData(LanguageVersion.CSharp8, "8.0")]
    public void A_version_that_is_too_old_is_the_only_error(LanguageVersion language, string name)
    {
        var messages = new Build(language, Usings + Project, Templates).Messages;

        Assert.Collection(
            messages.Order(),
            message => Assert.Contains("CAL130 The code for 'Month'", message),
            message => Assert.Contains("CAL130 The code for 'Visit'", message)
        );
        Assert.All(messages, message => Assert.Contains($"C# {name}. Set LangVersion", message));
    }

    [Fact]
    public void A_struct_needs_CSharp_10()
    {
        const string Source = """
            [CalendarEvent]
            struct Day { [EventStart] public DateTime Start { get; set; } }
            """;

        var old = new Build(LanguageVersion.CSharp9, Usings + Source);

        Assert.Contains("CAL130", Assert.Single(old.Messages));
        Assert.Empty(new Build(LanguageVersion.CSharp10, Source).Messages);
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.CSharp10)]
    public void Every_sample_template_compiles(LanguageVersion language)
    {
        var folder = Path.Combine(Root, "tests/Calendar.Generators.Tests/Templates/Cases");
        var files = Directory
            .GetFiles(folder, "*.sbn*", SearchOption.AllDirectories)
            .Select(path => (Path.GetRelativePath(folder, path), File.ReadAllText(path)));
        var methods = Directory
            .GetFiles(folder, "*.sbn*")
            .Select(
                (path, index) =>
                    $$"""
                        [CompiledTemplate("{{Path.GetFileName(path)}}")]
                        public static partial string M{{index}}(
                            MonthView<Load> view,
                            string pageTitle,
                            Func<decimal, Grape, string> price);
                        """
            );
        var source = $"using Calendaring.Tests; partial class Pages {{ {string.Concat(methods)} }}";
        var cellar = MetadataReference.CreateFromFile(typeof(Load).Assembly.Location);

        var build = new Build(language, Usings + source, files, references: cellar);

        Assert.NotEmpty(build.Emit());
    }

    [Fact]
    public void Every_list_of_dates_can_be_edited_in_CSharp_10()
    {
        const string Generic = """
            List IList ICollection IEnumerable IReadOnlyList IReadOnlyCollection HashSet SortedSet
            Collection ObservableCollection ImmutableArray ImmutableList ImmutableHashSet
            ImmutableSortedSet IImmutableList
            """;
        var types = Generic.Split(' ', '\n').Select(name => $"{name}<DateOnly>");
        var records = types
            .Append("DateOnly[]")
            .SelectMany(type => new[] { type, type + "?" })
            .Select(
                (type, index) =>
                    $"""
                        [CalendarEvent]
                        record R{index}([EventStart] DateOnly Day, [EventRepeat] string Rule,
                            [EventExcludedDates] {type} Skipped);
                        """
            )
            .ToList();

        var build = new Build(LanguageVersion.CSharp10, Usings + string.Concat(records));

        Assert.Empty(build.Messages);
        Assert.Equal(records.Count, build.Generated.Split("? CollectExcludedDates(").Length - 1);
    }
}
