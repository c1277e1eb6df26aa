namespace Calendaring.Tests;

/// <summary>The labels, choices and rules of a generated form.</summary>
public class FormAnnotationTests
{
    [Theory]
    [InlineData("""[Display(Name = "Patient")]""", "Patient")]
    [InlineData("""[property: Display(Name = "Patient")]""", "Patient")]
    [InlineData("""[property: System.ComponentModel.DisplayName("Guest")]""", "Guest")]
    [InlineData("""[Display(Name = "Who", ResourceType = typeof(Words))]""", "Wer")]
    [InlineData("""[Display(Name = "Lost", ResourceType = typeof(Words))]""", "")]
    [InlineData("", "")]
    public void A_label_comes_from_the_display_attributes(string attribute, string expected)
    {
        var label = FormScript.Run(
            $$"""
            static class Words { internal static string Who => "Wer"; }
            [CalendarEvent] record V([EventStart] DateOnly Day, {{attribute}} [EventTitle] string X);
            """,
            """form.Label("X")"""
        );
        Assert.Equal(expected, label);
    }

    [Fact]
    public void An_enums_members_are_the_choices()
    {
        var choices = FormScript.Run(
            """
            enum Size { Small, [Display(Name = "Very large")] Huge }
            [CalendarEvent] record V([EventStart] DateOnly Day, [EventField] Size? X);
            """,
            """string.Join(",", choices.Select(choice => $"{choice.Name}={choice.Label}"))""",
            """var choices = form.Of<IEnumerable<EventCategory>>("X", "Choices");"""
        );
        Assert.Equal("Small=Small,Huge=Very large", choices);
    }

    [Theory]
    [InlineData("[Required]", "\"a\"", "\"\"")]
    [InlineData("[property: MaxLength(2)]", "\"ab\"", "\"abc\"")]
    [InlineData("[StringLength(5, MinimumLength = 2)]", "\"ab\"", "\"a\"")]
    [InlineData("""[RegularExpression(@"\d""#")]""", """ "1\"#" """, "\"1\"")]
    [InlineData("[Range(-1, 1)]", "-1", "2")]
    [InlineData("[Range(1d, 2d)]", "2.0", "2.2")]
    [InlineData("[Range(0.5, double.PositiveInfinity)]", "1e300", "0.4")]
    [InlineData("""[Range(typeof(decimal), "1", "3")]""", "2m", "4m")]
    [InlineData("[AllowedValues(1L, (short)-2, 'c', null)]", "(short)-2", "1")]
    [InlineData("[AllowedValues(DayOfWeek.Friday, (DayOfWeek)(-1))]", "(DayOfWeek)(-1)", "5")]
    public void A_rule_is_made_again_with_its_arguments(string rule, string good, string bad)
    {
        var verdicts = FormScript.Run(
            $"[CalendarEvent] record V([EventStart] DateOnly Day, {rule} [EventTitle] string X);",
            $"rule.IsValid({good}), rule.IsValid({bad})",
            """var rule = form.Rules("X").Single();"""
        );
        Assert.Equal("True|False", verdicts);
    }

    [Fact]
    public void A_rule_keeps_the_overload_that_was_written()
    {
        var overloads = FormScript.Run(
            """
            class Pick : ValidationAttribute
            {
                public Pick(object? value) => ErrorMessage = "object";
                public Pick(int value) => ErrorMessage = "int";
                public Pick(Type? value) => ErrorMessage = value?.Name ?? "type";
            }
            [CalendarEvent, Pick(typeof(List<>))]
            record V([EventStart, Pick((object)1)] DateOnly Day, [EventTitle, Pick((Type?)null)] string X);
            """,
            """
            form.Rules("Day")[0].ErrorMessage,
            form.Rules("X")[0].ErrorMessage,
            form.RecordRules[0].ErrorMessage
            """
        );
        Assert.Equal("object|type|List`1", overloads);
    }

    [Fact]
    public void Rules_are_inherited_and_the_nearest_of_a_kind_serves()
    {
        var rules = FormScript.Run(
            """
            class Whole : ValidationAttribute { }
            [Whole] class Base { [Required, MaxLength(9)] public virtual string? X { get; set; } }
            [CalendarEvent]
            class V : Base
            {
                [EventStart] public DateOnly Day { get; set; }
                [EventTitle, MaxLength(3)] public override string? X { get; set; }
            }
            """,
            """
            form.Rules("X") is [MaxLengthAttribute { Length: 3 }, RequiredAttribute],
            form.RecordRules is [Whole]
            """
        );
        Assert.Equal("True|True", rules);
    }

    [Theory]
    [InlineData("Hidden")]
    [InlineData("Local")]
    [InlineData("""CustomValidation(typeof(Hidden), "Check")""")]
    public void A_rule_that_generated_code_cannot_name_leaves_the_record_with_no_form(string rule)
    {
        var result = FormScript.Run(
            $$"""
            file class Local : ValidationAttribute { }
            [CalendarEvent]
            class V
            {
                [EventStart, {{rule}}] public DateOnly Day { get; set; }
                private class Hidden : ValidationAttribute { }
            }
            """,
            "form.Names"
        );
        Assert.Equal("no form", result);
    }

    [Fact]
    public void A_rule_that_is_obsolete_as_an_error_is_kept()
    {
        var count = FormScript.Run(
            """
            [Obsolete("Gone", error: true)] class Old : ValidationAttribute { }
            [Obsolete, CalendarEvent] class V { [Old, EventStart] public DateOnly Day { get; set; } }
            """,
            """form.Rules("Day").Length"""
        );
        Assert.Equal("1", count);
    }

    [Theory]
    [InlineData("Required", false, false)]
    [InlineData("MaxLength(3)", true, false)]
    [InlineData("""Compare("Day")""", true, true)]
    public void Only_rules_that_use_reflection_speak_to_the_trimmer(
        string rule,
        bool suppresses,
        bool keepsProperties
    )
    {
        var build = new Build(
            $$"""
            using System.ComponentModel.DataAnnotations;
            [CalendarEvent]
            record V([EventStart] DateOnly Day, [property: EventTitle, {{rule}}] string X);
            """
        );
        Assert.Empty(build.Messages);
        Assert.Equal(suppresses, build.Generated.Contains("IL2026"));
        Assert.Equal(keepsProperties, build.Generated.Contains("DynamicDependency"));
    }
}
